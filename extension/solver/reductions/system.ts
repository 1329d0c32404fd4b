// Adding an operator times one equation to another keeps the solutions, and the determinant up to sign.
import { folded } from '../decimals';
import { Func } from '../../algebra/functions/func';
import { spellOut } from '../../algebra/numbers/substitution';
import { Obstacle } from '../../algebra/obstacle';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { SystemProblem } from '../../problem/problem';
import { findKernel } from '../kernel';
import { first, type Found, type OperatorRow, type Vector } from '../solution';
import { solveConstant } from './constant';

const entry = (row: OperatorRow, column: number) => row.operators[column] ?? Polynomial.ZERO;

/** Euclid's algorithm down each column, from the last, so that the first unknown ends up alone. */
function triangular({ matrix, forcings }: SystemProblem): OperatorRow[] {
  let open = matrix.map((operators, k): OperatorRow => ({ operators, forcing: forcings[k] ?? Func.ZERO }));
  const done: OperatorRow[] = [];
  for (let column = matrix.length - 1; column >= 0;) {
    const size = (row: OperatorRow) => entry(row, column).degree * 1e6 + entry(row, column).key.length;
    const [pivot, ...others] = open.filter((row) => !entry(row, column).isZero()).sort((a, b) => size(a) - size(b));
    if (!pivot) throw new Obstacle('undecidable', 'The system is singular for these values.');
    open = open.flatMap((row) => {
      if (!others.includes(row)) return row === pivot && others.length === 0 ? [] : [row];
      const { quotient } = entry(row, column).divide(entry(pivot, column));
      return [
        {
          operators: row.operators.map((own, k) => own.sub(quotient.mul(entry(pivot, k)))),
          forcing: row.forcing.sub(pivot.forcing.under(quotient)),
        },
      ];
    });
    if (others.length > 0) continue;
    const scale = entry(pivot, column--).leading.inverse();
    done.unshift({
      operators: pivot.operators.map((operator) => operator.scale(scale)),
      forcing: pivot.forcing.scale(scale),
    });
  }
  return done;
}

export function solveSystem(problem: SystemProblem): Found {
  const rows = triangular(problem);
  const kernel = findKernel(problem);
  const several = rows.filter((row, k) => entry(row, k).degree > 0).length > 1;
  if (kernel.unwritten.length > 0 || (several && kernel.roots.some(({ form }) => form === 'approximate'))) {
    throw new Obstacle(
      'unsupported',
      'This system needs the roots of its determinant, which cannot be written exactly.',
    );
  }
  // Each equation would give its roots the same names.
  const exact = (part: Func) => (several ? part.mapScalars(spellOut) : folded(part));
  let found: Pick<Found, 'particular' | 'basis' | 'inner'> = { particular: [], basis: [] };
  for (const [index, row] of rows.entries()) {
    const operator = entry(row, index);
    const unknown = problem.unknowns[index] ?? problem.unknown;
    const scalar = (forcing: Func) =>
      solveConstant(
        {
          ...problem,
          unknown,
          unknowns: [unknown],
          operator: Factored.of(operator),
          forcing,
          kind: 'constant',
          typedForcing: undefined,
        },
        true,
      );
    const remainder = (known: Vector, forcing: Func) =>
      folded(forcing.sub(Func.sum(known.map((part, k) => part.under(entry(row, k))))));
    const extended = (known: Vector, forcing: Func) => {
      const right = remainder(known, forcing);
      return [...known, operator.degree === 0 ? right : exact(first(scalar(right).particular))];
    };
    const own = operator.degree > 0 ? scalar(remainder(found.particular, row.forcing)) : undefined;
    found = {
      inner: index === 0 ? own : found.inner,
      particular: own ? [...found.particular, exact(first(own.particular))] : extended(found.particular, row.forcing),
      basis: [
        ...found.basis.map((known) => extended(known, Func.ZERO)),
        ...(own?.basis ?? []).map((member) => [...found.particular.map(() => Func.ZERO), exact(first(member))]),
      ],
    };
  }
  return { ...found, kernel, rows };
}

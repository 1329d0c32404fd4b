// The route of eigenvalues and eigenvectors, in words.
import { Scalar } from '../../algebra/numbers/scalar';
import { determinant } from '../../algebra/polynomials/linear-system';
import { Factored } from '../../algebra/polynomials/factored';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import type { Prose } from '../../document/model';
import type { Eigenspace, Eigensystem } from '../../solver/eigenvectors';
import { lessDiagonal } from '../../solver/eigenvectors/chains';
import { equilibriumOf } from '../../solver/eigenvectors/equilibrium';
import { valueOf } from '../../solver/kernel';
import { freeStem } from '../../solver/names';
import type { Solution } from '../../solver/solution';
import { answerRows, answersOf } from '../answers';
import { polynomialExpr } from '../layout/exp-polynomial';
import { raised } from '../expr';
import { rootDefinitions, rootLatex, wholeFactors } from '../layout/kernel';
import { listed, multiplicityWord, prose, sentences } from '../prose';
import { array } from '../reading';
import { nameExpr } from '../layout/scalar';
import { fitSection } from '../steps/general';
import { row, type Pen, type Section, type WordedStep } from '../steps/sections';
import { STATEMENTS } from '../steps/statements';
import { latexOfName, subscripted } from '../style';
import { columnLatex, matrixLatex, vectorExpr, vectorName } from '../layout/vectors';
import { operatorExpr } from '../working';

/** The type and the stability of the origin, for the homogeneous system. */
export function equilibriumRemark(system: Eigensystem, { problem }: Solution): Prose {
  const found = equilibriumOf(system, problem.positives);
  if (!found) return [];
  const { type, stability, isIsolated } = found;
  const subject = problem.forcing.isZero() ? 'The origin' : 'For the homogeneous system, the origin';
  const how = stability === 'stable' ? 'stable, but not asymptotically' : stability;
  return [
    `${subject} is ${type ? `a ${type}, and is ` : isIsolated ? '' : 'one of infinitely many equilibria, and is '}${how}.`,
  ];
}

interface Names {
  readonly A: string;
  readonly lambda: string;
  /** Gives the name of each next vector, and of each next solution. */
  readonly vector: () => string;
  readonly solution: () => string;
}

function spaceSteps(
  { root, chains, basis }: Eigenspace,
  { matrix }: Eigensystem,
  names: Names,
  pen: Pen,
): WordedStep[] {
  const { style } = pen;
  const value = valueOf(root);
  const shifted = `${names.A} - ${names.lambda} I`;
  const named = chains.map((chain) => chain.map((column) => ({ name: names.vector(), column })));
  const rows = (vectors: (typeof named)[number]) =>
    vectors.map(({ name, column }) => row(name, columnLatex(column, style)));
  const demands = named.flatMap((chain) =>
    chain.slice(1).map(({ name }, k) => `(${shifted})${name} = ${chain[k]?.name}`),
  );
  const isComplex = !root.frequency.isZero();
  const chained: WordedStep = {
    title: 'Generalized eigenvectors',
    reason: prose`There are fewer eigenvectors than the multiplicity, so solve ${listed(demands)}.`,
    lines: rows(named.flatMap((chain) => chain.slice(1))),
    statement: STATEMENTS.chain,
  };
  return [
    {
      title: 'Eigenvectors',
      reason: prose`For ${`${names.lambda} = ${pen.scalar(value)}`}, find the vectors that ${shifted} takes to zero.`,
      asides: [row(shifted, matrixLatex(lessDiagonal(matrix, value), style))],
      lines: rows(named.flatMap((chain) => chain.slice(0, 1))),
    },
    ...(demands.length > 0 ? [chained] : []),
    {
      title: basis.length > 1 ? 'Solutions' : 'Solution',
      reason: isComplex
        ? [
            'By Euler’s formula, the real and imaginary parts of the complex solution are real solutions. The conjugate eigenvalue gives no others.',
          ]
        : [basis.length > 1 ? 'Each of these vectors gives a solution.' : 'This gives a solution.'],
      lines: basis.map((member) => row(names.solution(), pen.expr(vectorExpr(member, style)))),
      statement: isComplex ? STATEMENTS.euler : STATEMENTS.eigenvector,
    },
  ];
}

/** The solution must have the basis that the eigenvectors give. */
export function eigenvectorSections(solution: Solution, system: Eigensystem, pen: Pen): Section[] {
  const { problem, kernel, particular } = solution;
  const { style } = pen;
  const free = (...stems: string[]) => freeStem(style, stems);
  const counter =
    (stem: string, count = 0) =>
    () =>
      subscripted(`\\mathbf{${stem}}`, String(++count));
  const lambda = free('lambda', 'r', 'mu');
  const names = {
    A: latexOfName(free('A', 'M'), style),
    lambda: latexOfName(lambda, style),
    vector: counter('v'),
    solution: counter('u'),
  };
  const power = (k: number) => raised(nameExpr(lambda, style), k);
  const entries = system.matrix.map((own, k) =>
    own.map((entry, column) => new Polynomial([entry, Scalar.of(column === k ? -1 : 0)])),
  );
  const whole = determinant(entries, Polynomial.ONE);
  const forms = [
    `\\left|${array(
      entries.map((own) => own.map((entry) => pen.expr(polynomialExpr(entry, power, style, 'rising')))),
      'c',
    )}\\right|`,
    ...new Set(
      [Factored.of(whole), wholeFactors(whole.leading, kernel.factors)].map((each) =>
        pen.expr(operatorExpr(each, style, power)),
      ),
    ),
  ];
  const roots = kernel.roots.map(
    (root) =>
      prose`${rootLatex(root, style)}${root.multiplicity > 1 ? [` (${multiplicityWord(root.multiplicity)})`] : []}`,
  );
  const isForced = particular.some((part) => !part.isZero());
  const answers = answersOf(solution, style);
  const general = answers.find(({ kind }) => kind === 'general');
  const added: WordedStep = {
    title: 'Particular solution',
    reason: ['Elimination, as in the operator method, gives one solution of the whole system.'],
    lines: [row(vectorName(problem, style, true), pen.expr(vectorExpr(particular, style)))],
  };
  const equilibrium = equilibriumRemark(system, solution);
  return [
    {
      heading: ['Eigenvalues'],
      steps: [
        {
          title: 'Matrix',
          reason: [`The matrix of the ${isForced ? 'homogeneous ' : ''}system is this.`],
          lines: [row(names.A, matrixLatex(system.matrix, style))],
        },
        {
          title: 'Characteristic polynomial',
          reason: ['The eigenvalues are the roots of the characteristic polynomial.'],
          lines: forms.map((form, k) => row(k === 0 ? `\\det(${names.A} - ${names.lambda} I)` : '', form)),
        },
        {
          title: 'Eigenvalues',
          reason: sentences([
            prose`${[roots.length > 1 || system.spaces.some(({ root }) => !root.frequency.isZero()) ? 'They are' : 'The only one is']} ${listed(roots)}.`,
            ...rootDefinitions(kernel, style).map(({ clause }) => prose`Here ${clause}.`),
            equilibrium,
          ]),
          lines: [],
        },
      ],
    },
    { heading: ['Eigenvectors'], steps: system.spaces.flatMap((space) => spaceSteps(space, system, names, pen)) },
    {
      heading: ['General solution'],
      steps: [
        ...(isForced ? [added] : []),
        {
          title: 'Superposition',
          reason: [`Combine the solutions${isForced ? ', and add the particular one' : ''}.`],
          lines: general ? answerRows(general) : [],
        },
      ],
    },
    ...fitSection(
      solution,
      answers.find(({ kind }) => kind === 'fitted'),
      pen,
    ),
  ];
}

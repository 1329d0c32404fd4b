// The roots that are stated for a characteristic equation.
import { distinctBy } from '../algebra/collections';
import type { Func } from '../algebra/functions/func';
import { rational } from '../algebra/numbers/gaussian';
import { range } from '../algebra/numbers/integer';
import { Scalar } from '../algebra/numbers/scalar';
import { oncePerObject } from '../algebra/once-per-object';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Formula } from '../document/model';
import { isIgnored } from '../equation/directive';
import { evaluateForm } from '../equation/exact/evaluate';
import { guard } from '../equation/guard';
import { linesOf, type Line } from '../equation/line';
import { resolve } from '../equation/resolve';
import type { Scope } from '../equation/scope';
import { isRefusal } from '../latex/refusal';
import { descendants, lettersIn, plainLetter, type Letter, type Node } from '../latex/tree';
import type { Outline } from '../outline/outline';
import { classify } from '../problem/classify';
import { chainIn, claimsIn, lastOf, type Claim, type Member } from './claims';
import { LINE } from './messages';
import { Reach } from './reach';
import { mendingOf, type Mending } from './repairs/edits';
import type { Repair } from './repairs/repair';
import { replaced, summandsIn, times } from './repairs/sites';
import type { Mistake } from './result';

export interface WrongRoot {
  readonly mistake: Mistake;
  readonly mending?: Mending;
}

/** An equation in one letter, with numbers for its coefficients. */
interface Characteristic {
  readonly line: Line;
  readonly letter: Letter;
  readonly polynomial: Polynomial;
}

const CONSTANTS = /^(?:i|j|e|pi)$/;
/** How many sentences after its equation a root may be stated. */
const FURTHEST = 2;

function exactValue(tree: Node, variable: Letter): Func | undefined {
  const scope: Scope = {
    variable,
    unknowns: new Set(),
    functions: new Set(),
    operatorD: false,
    values: new Map([['j', Scalar.I]]),
  };
  const value = guard(tree.span, () => evaluateForm(resolve(tree, scope), scope).rest);
  return isRefusal(value) ? undefined : value;
}

/** Each member before the last 0 that is a polynomial in one letter. */
const characteristicsIn = oncePerObject((line: Line): readonly Characteristic[] => {
  const members = chainIn(line).map(({ tree }) => tree);
  const last = members.at(-1);
  if (members.length < 2 || last?.kind !== 'number' || Number(last.digits) !== 0) return [];
  return members.slice(0, -1).flatMap((tree) => {
    const [letter, other] = distinctBy(tree ? lettersIn(tree) : [], ({ name }) => name);
    const polynomial =
      tree && letter && !other && !letter.subscript && /^(?:[rmspkD]|lambda|alpha|mu)$/.test(letter.name)
        ? exactValue(tree, letter)?.onlyClosed?.polynomial
        : undefined;
    return letter && polynomial && polynomial.degree > 1 ? [{ line, letter, polynomial }] : [];
  });
});

function isRoot(value: Scalar, polynomial: Polynomial, tree: Node): boolean {
  const decimals = Math.max(
    0,
    ...descendants(tree).map((node) => (node.kind === 'number' ? (node.digits.split('.')[1]?.length ?? 0) : 0)),
  );
  const allowed =
    decimals > 0
      ? polynomial
          .derivative()
          .at(value)
          .evaluate()
          .size.mul(2 * 10 ** -decimals)
      : '1e-40';
  return polynomial.at(value).evaluate().size.lte(allowed);
}

/** The values of a line such as r₁ = 3 or λ = 1 ± 2i, and those that are listed after it, as in r = 3, −2. */
function rootsStated(claim: Claim, letter: Letter): Member[] {
  if (claim.name?.stem !== letter.stem || claim.argument) return [];
  const later = claimsIn(claim.formula).filter(({ span }) => span.start > claim.span.end);
  const end = later.findIndex(({ chain, line }) => chain.length > 1 || line.lead !== 'mark');
  const members = [lastOf(claim), ...(end < 0 ? later : later.slice(0, end)).map(lastOf)];
  // The comma of r = 2,3 is no decimal mark.
  return members.filter(
    ({ span }) =>
      !/\d,\d/.test(
        claim.formula.text.slice(span.start - claim.formula.body.start, span.end - claim.formula.body.start),
      ),
  );
}

function signRepair(tree: Node, fits: (tree: Node) => boolean): Repair | undefined {
  const minusOne = ({ span }: Node): Node => ({
    kind: 'group',
    items: [{ kind: 'sum', terms: [{ negative: true, node: { kind: 'number', digits: '1', span } }], span }],
    span,
  });
  const term = summandsIn([tree]).find(({ node }) =>
    replaced([tree], new Map([[node, (inner) => times(minusOne(inner), inner)]])).every(fits),
  );
  if (term) return { kind: 'coefficients', changes: [{ term, ratio: rational(-1) }] };
  for (const node of descendants(tree)) {
    const digits =
      node.kind === 'number' &&
      range(30)
        .map((k) => String(k + 1))
        .find((other) => replaced([tree], new Map([[node, () => ({ ...node, digits: other })]])).every(fits));
    if (digits) return { kind: 'number', node, digits };
  }
  return undefined;
}

/** A polynomial is a characteristic one if its sentence says so, or if it is that of an equation of its problem. */
export function wrongRoots(outline: Outline, formula: Formula): WrongRoot[] {
  const claims = claimsIn(formula).filter(
    ({ name, argument }) => name && !argument && /^(?:[rmspkD]|lambda|alpha|mu)$/.test(name.stem),
  );
  if (claims.length === 0 || isIgnored(formula)) return [];
  const context = outline.contextOf(formula);
  const near = [...context.before(8).reverse(), formula].filter((other) => {
    const { sentence, block } = outline.contextOf(other);
    return block === context.block && sentence.index >= context.sentence.index - FURTHEST;
  });
  return claims.flatMap((claim) => {
    const written = near
      .flatMap((other) =>
        linesOf(other)
          .flatMap(characteristicsIn)
          .map((each) => ({ ...each, formula: other })),
      )
      .filter(({ line, letter }) => line.span.end <= claim.span.start && letter.stem === claim.name?.stem);
    const equation = written.at(-1);
    if (
      !equation ||
      context.opening.since('obtains').has('tentative', 'denied') ||
      context.closing.has('denied') ||
      context.sentence.isQuestion
    )
      return [];
    const operators = new Reach(outline, formula).own.flatMap(({ equation: posed }) => {
      const problem = isRefusal(posed) ? undefined : classify(posed);
      return problem && !isRefusal(problem) ? [problem.operator.expanded.monic()] : [];
    });
    const isCharacteristic = written.some(
      ({ polynomial, formula: other }) =>
        operators.some((operator) => operator.equals(polynomial.monic())) ||
        outline.contextOf(other).sentence.words.has('characteristic'),
    );
    const valueOf = (tree: Node | undefined) =>
      tree && lettersIn(tree).every(({ name }) => CONSTANTS.test(name))
        ? exactValue(tree, plainLetter(''))?.constant
        : undefined;
    const fits = (tree: Node | undefined, polynomials: readonly Polynomial[]) => {
      const value = valueOf(tree);
      return !tree || !value || polynomials.some((polynomial) => isRoot(value, polynomial, tree));
    };
    const all = [...written.map(({ polynomial }) => polynomial), ...operators];
    return (isCharacteristic ? rootsStated(claim, equation.letter) : []).flatMap(
      ({ tree, lower, span }): WrongRoot[] => {
        if (!tree || (fits(tree, all) && fits(lower, all))) return [];
        const stated = near
          .flatMap(claimsIn)
          .flatMap((other) => rootsStated(other, equation.letter))
          .flatMap((other) => valueOf(other.tree) ?? []);
        const isNewRoot = (other: Node) =>
          !!valueOf(other) &&
          fits(other, [equation.polynomial]) &&
          !stated.some((value) => value.equals(valueOf(other) ?? value));
        const repair = signRepair(tree, isNewRoot);
        const mending = repair && mendingOf(outline.document.text, repair);
        const named = `the characteristic equation on line ${LINE}`;
        const message = mending ? `${mending.words}, it is a root of ${named}.` : `This is not a root of ${named}.`;
        return [
          {
            mistake: { code: 'wrong-solution', message, span: mending?.span ?? span, equation: equation.line.span },
            mending,
          },
        ];
      },
    );
  });
}

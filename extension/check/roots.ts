// The factors and the roots that are stated for a characteristic equation.
import { concatMap } from '../algebra/collections';
import { rational } from '../algebra/numbers/gaussian';
import { range } from '../algebra/numbers/integer';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Formula } from '../document/model';
import { isIgnored } from '../equation/directive';
import type { Span } from '../latex/span';
import { descendants, type Node } from '../latex/tree';
import type { Context } from '../outline/context';
import type { Outline } from '../outline/outline';
import {
  characteristicsIn,
  decimalsIn,
  isCharacteristic,
  isRootName,
  mayBeRoot,
  numberOf,
  operatorsFor,
  type Characteristic,
} from './characteristic';
import { claimsIn, lastOf, type Claim, type Member } from './answers/claims';
import { LINE } from './messages';
import { mendingOf, type Mending } from './repairs/edits';
import type { Repair } from './repairs/repair';
import { replaced, summandsIn, times } from './repairs/sites';
import type { Mistake } from './result';

export interface WrongRoot {
  readonly mistake: Mistake;
  readonly mending?: Mending;
}

/** A value that is put forward as a root. */
interface Stated {
  readonly member: Member;
  /** The r of r₁ = 3. One that is only called a root has none. */
  readonly stem?: string;
}

/** How many sentences after its equation a root may be stated. */
const FURTHEST = 2;
const NAMED = `the characteristic equation on line ${LINE}`;

/** “The roots are 2 and 3”, or “the double root 2”. “The sum of the roots is 5” gives one value where two would be. */
function isCalledRoot(outline: Outline, formula: Formula): boolean {
  const context = outline.contextOf(formula);
  const { lead, tail, sentence } = context;
  const [[previous], [next]] = [context.before(1), context.after(1)];
  const isNumber = (other: Formula | undefined) =>
    !!other &&
    sentence.formulas.includes(other) &&
    claimsIn(other).every(({ chain }) => chain.length === 1 && numberOf(chain[0].tree));
  if (lead.length === 0 || lead.isOnly('and'))
    return !!previous && isNumber(previous) && isCalledRoot(outline, previous);
  const isList =
    claimsIn(formula).length > 1 ||
    !!claimsIn(formula)[0]?.chain[0].lower ||
    (isNumber(next) && (tail.length === 0 || tail.isOnly('and')));
  return lead.endsWith('root') || (isList && lead.has('root') && lead.since('root').isOnly('is'));
}

/** The values of a line such as r₁ = 3 or λ = 1 ± 2i, and those that are listed after it, as in r = 3, −2. */
function rootsStated(outline: Outline, formula: Formula): Stated[] {
  const stated: Stated[] = [];
  let stem: string | undefined;
  const isBare = ({ chain, line }: Claim) => chain.length === 1 && line.survey.letters.length <= 1;
  const isCalled =
    claimsIn(formula).length > 0 &&
    claimsIn(formula).every(isBare) &&
    outline.contextOf(formula).sentence.words.has('root') &&
    isCalledRoot(outline, formula);
  for (const claim of claimsIn(formula)) {
    const { name, argument, chain, line } = claim;
    if (chain.length > 1 || line.lead !== 'mark')
      stem = name && !argument && isRootName(name.stem) ? name.stem : undefined;
    const member = lastOf(claim);
    const source = outline.document.text.slice(member.span.start, member.span.end);
    // The comma of r = 2,3 may be no decimal mark.
    if ((stem || isCalled) && !/\d,\d/.test(source)) stated.push({ member, stem });
  }
  return stated;
}

function tokenRepair(tree: Node, fits: (tree: Node) => boolean): Repair | undefined {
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

function isWithheld({ opening, closing, sentence, formula }: Context): boolean {
  return (
    isIgnored(formula) ||
    opening.since('obtains').has('tentative', 'denied') ||
    closing.has('denied') ||
    sentence.isQuestion
  );
}

function wrongAt(
  outline: Outline,
  span: Span,
  { line }: Characteristic,
  repair: Repair | undefined,
  what: string,
): WrongRoot {
  const mending = repair && mendingOf(outline.document.text, repair);
  const message = mending ? `${mending.words}, it is ${what}.` : `This is not ${what}.`;
  return { mistake: { code: 'wrong-solution', message, span: mending?.span ?? span, equation: line.span }, mending };
}

/** In r² − 5r + 6 = (r + 2)(r + 3) = 0, a member that has other roots than the one before it. */
function wrongFactors(outline: Outline, formula: Formula): WrongRoot[] {
  const all = characteristicsIn(formula);
  return concatMap(all, (member, k) => {
    const before = all[k - 1];
    const isOther =
      before?.line === member.line &&
      before.letter.name === member.letter.name &&
      !before.polynomial.monic().equals(member.polynomial.monic());
    if (!isOther || decimalsIn(member.tree) + decimalsIn(before.tree) > 0 || isWithheld(outline.contextOf(formula)))
      return [];
    const operators = operatorsFor(outline, formula);
    const isRight = operators.some((operator) => operator.equals(member.polynomial.monic()));
    // A factor that has no other root than 0, or none that matters, may have been divided out.
    if (
      before.polynomial.degree !== member.polynomial.degree ||
      !(isRight || isCharacteristic(before, operators, outline))
    )
      return [];
    const [wrong, side] = isRight ? [before, 'after'] : [member, 'before'];
    return [wrongAt(outline, wrong.tree.span, member, undefined, `equal to the polynomial ${side} it`)];
  });
}

function wrongValues(outline: Outline, formula: Formula): WrongRoot[] {
  const own = rootsStated(outline, formula);
  const context = own.length > 0 ? outline.contextOf(formula) : undefined;
  if (!context || isWithheld(context)) return [];
  const near = [...context.before(8).reverse(), formula].filter((other) => {
    const { sentence, block } = outline.contextOf(other);
    return block === context.block && sentence.index >= context.sentence.index - FURTHEST;
  });
  return own.flatMap(({ member: { tree, lower, span }, stem }) => {
    const written = near
      .flatMap(characteristicsIn)
      .filter(({ line, letter }) => line.span.end <= span.start && letter.stem === (stem ?? letter.stem));
    const equation = written.at(-1);
    const isRootOf = (polynomials: readonly Polynomial[]) =>
      [tree, lower].every((each) => polynomials.some((polynomial) => mayBeRoot(each, polynomial)));
    const polynomials = written.map(({ polynomial }) => polynomial);
    if (!tree || !equation || isRootOf(polynomials)) return [];
    const operators = operatorsFor(outline, formula);
    if (isRootOf([...polynomials, ...operators]) || !written.some((each) => isCharacteristic(each, operators, outline)))
      return [];
    const after = [...near, ...context.after(3).filter((other) => context.sentence.formulas.includes(other))];
    const values = after
      .flatMap((other) => rootsStated(outline, other))
      .flatMap(({ member }) => numberOf(member.tree) ?? []);
    const isNewRoot = (other: Node) => {
      const value = numberOf(other);
      return !!value && mayBeRoot(other, equation.polynomial) && !values.some((each) => each.equals(value));
    };
    const repair = tokenRepair(tree, isNewRoot);
    // Words alone do not show that a number is meant as a root of this very equation.
    return stem || repair ? [wrongAt(outline, span, equation, repair, `a root of ${NAMED}`)] : [];
  });
}

export function wrongRoots(outline: Outline, formula: Formula): WrongRoot[] {
  return [...wrongFactors(outline, formula), ...wrongValues(outline, formula)];
}

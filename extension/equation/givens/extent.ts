// The stretch of text that states an equation's problem, and so may give it values and conditions.
import type { Formula } from '../../document/model';
import { formulasIn } from '../../document/read';
import { isRefusal } from '../../latex/refusal';
import { holds, lineageOf, type Block, type Role } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Equation } from '../equation';
import { equationsIn, type Written } from '../find';

/** On each side of the equation. */
export const MOST_FORMULAS = 30;
/** In running text, how many paragraphs on each side of its sentence still belong to it. A display may be one. */
const PARAGRAPHS = 2;

const RUNNING: ReadonlySet<Role> = new Set(['document', 'section']);
const NESTED: ReadonlySet<Role> = new Set(['list', 'item', 'table', 'row', 'box']);

export interface Extent {
  /** In order, as far as they are about no other equation. The equation's own formula is the first of `after`. */
  readonly before: readonly Formula[];
  readonly after: readonly Formula[];
  /** Set where it is derived from an earlier equation in the same unknown, whose conditions need not be its own. */
  readonly isDerived: boolean;
  /** The item or row that a formula stands in, if that does not hold the equation. */
  readonly partOf: (formula: Formula) => Block | undefined;
}

/** The blocks that state the problem of a formula: those that hold it, out to an exercise or a section, and what they answer. */
function statementOf(block: Block): Block[] {
  const lineage = lineageOf(block);
  const end = lineage.findIndex(({ role }) => !NESTED.has(role) && role !== 'solution');
  const own = lineage.slice(0, end + 1);
  const questions = own.flatMap(({ question }) =>
    question ? lineageOf(question).filter(({ role }) => !RUNNING.has(role)) : [],
  );
  return [...own.filter(({ role }) => questions.length === 0 || !RUNNING.has(role)), ...questions];
}

export function extentOf(outline: Outline, { formula, line }: Written, { scope }: Equation): Extent {
  const context = outline.contextOf(formula);
  const { passage, sentence } = context;
  const blocks = statementOf(context.block);
  const end = sentence.formulas.at(-1)?.span.end ?? formula.span.end;
  const outside = (other: Formula) => {
    const lineage = lineageOf(outline.contextOf(other).block);
    const shared = lineage.findIndex((block) => blocks.includes(block));
    return { shared: lineage[shared], inner: lineage.slice(0, Math.max(0, shared)) };
  };
  const isStated = (other: Formula) => {
    const { shared, inner } = outside(other);
    // A list is as near as its start.
    const paragraph = passage.paragraphAt(inner.at(-1)?.start ?? other.span.start);
    const isNear =
      paragraph >= passage.paragraphAt(sentence.span.start) - PARAGRAPHS &&
      paragraph <= passage.paragraphAt(end) + PARAGRAPHS;
    // The other items of its own list are other problems, and so are items that pose an equation.
    const isSibling = shared?.role === 'list' || shared?.role === 'table';
    const poses = (block: Block) => block.role === 'item' && formulasIn(passage.formulas, block).some(isEquation);
    return (
      !!shared &&
      !isSibling &&
      (isNear || !RUNNING.has(shared.role)) &&
      inner.every((block) => NESTED.has(block.role) && !poses(block))
    );
  };
  const others = (other: Formula) =>
    equationsIn(outline, other).filter((each) => !each.isWorking && !each.repeats && each.line !== line);
  const isEquation = (other: Formula) => others(other).length > 0;
  const isRival = ({ equation }: Written) =>
    isRefusal(equation) || equation.unknowns.some(({ name }) => scope.unknowns.has(name));
  /** The homogeneous equation, or the same one in another form. */
  const isOnTheWay = (other: Formula) => {
    const { opening } = outline.contextOf(other);
    return (
      !opening.opensWith('solve') &&
      !(opening.endsWith('solving') && opening.endsWith('solve')) &&
      (opening.has('homogeneous', 'restated', 'obtains') ||
        others(other).every((each) => each.line.lead === 'implication' || each.line.inDifferentials))
    );
  };

  // Each side is searched only as far as the first equation in the same unknown.
  const later: Formula[] = [];
  let next: Formula | undefined;
  for (const other of context.after(MOST_FORMULAS)) {
    if (!isStated(other)) continue;
    later.push(other);
    if (others(other).some(isRival) && !isOnTheWay(other)) {
      next = other;
      break;
    }
  }
  const nextStart =
    next &&
    Math.max(outline.contextOf(next).sentence.span.start, holds(sentence.span, next.span.start) ? next.span.start : 0);
  const after = [formula, ...later.filter(({ span }) => nextStart === undefined || span.start < nextStart)];

  const isInBlock = (other: Formula) => outside(other).inner.length === 0 && !!outside(other).shared;
  const rivalIn = (other: Formula) =>
    others(other).findLast((each) => isRival(each) && each.line.span.start < line.span.start);
  const earlier: Formula[] = [];
  let rival = rivalIn(formula);
  for (let k = 1, other; !rival && k <= 4 * MOST_FORMULAS && (other = context.beside(-k)); k++) {
    const isEarlier = k <= MOST_FORMULAS && isStated(other);
    if (isEarlier) earlier.unshift(other);
    if (isEarlier || isInBlock(other)) rival = rivalIn(other);
  }
  const isNew = context.opening.has('solve', 'solving', 'otherProblem') && !context.opening.has('homogeneous');
  // What stands between two equations goes with the first, unless it is in the second's own paragraph.
  const isOwn = (other: Formula) =>
    !rival ||
    (other.span.start > rival.line.span.end &&
      (holds(sentence.span, other.span.start) ||
        (context.inOneParagraph(other.span, formula.span) && !context.inOneParagraph(other.span, rival.line.span))));
  return {
    before: earlier.filter(isOwn),
    after,
    isDerived:
      !!rival &&
      (rival.formula === formula || earlier.includes(rival.formula)) &&
      !isNew &&
      (isOnTheWay(formula) || context.inOneParagraph(rival.line.span, line.span)),
    partOf: (other) => outside(other).inner.find(({ role }) => role === 'item' || role === 'row'),
  };
}

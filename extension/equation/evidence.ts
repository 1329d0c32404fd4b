// Whether a formula is meant as a differential equation, so that it may be offered unasked. The less its shape says, the
// more the text round it must.
import type { Formula } from '../document/model';
import { concatMap } from '../algebra/collections';
import { oncePerObject } from '../algebra/once-per-object';
import { formulasIn } from '../document/read';
import { isRefusal } from '../latex/refusal';
import { descendants, factorsOf, letterOf, summandsOf, unwrap, type Node } from '../latex/tree';
import { lineageOf } from '../outline/block';
import type { Context } from '../outline/context';
import type { Outline } from '../outline/outline';
import type { Passage } from '../outline/passage';
import { wordsOf } from '../outline/prose';
import type { Words } from '../outline/words';
import type { Equation } from './equation';
import { equationsIn, type Written } from './find';
import { callOf, definedLetter, linesOf, membersOf } from './line';
import { isD, mentions } from './scope';
import { isBareOperator, isVariableName, survey } from './survey';

/**
 * A `plain` shape is hardly ever anything else: y″ + y = 0. A `likely` one is something else in other subjects: q = q′.
 * One that is only `possible` is mostly something else even in this subject: f′(x) = 2x. A `doubtful` one is a definition or
 * a line of working.
 */
type Shape = 'plain' | 'likely' | 'possible' | 'doubtful';

/** How many passages before and after its own show what a text is about. */
const PASSAGES_BEFORE = 8;
const PASSAGES_AFTER = 2;
const NEIGHBOURS = 12;

/** h(b′), L[y′ + 4y] or [y]/[x]: brackets that may do more than group, so that the line need not be what it seems. */
function hasOddBrackets({ line }: Written, { scope }: Equation): boolean {
  const calls = membersOf(line).map((side) => {
    const [head, group, more] = factorsOf(side).map(({ node }) => node);
    const name = letterOf(head)?.name;
    return name && !scope.unknowns.has(name) && group?.kind === 'group' && !more
      ? { name, inner: unwrap(group) }
      : undefined;
  });
  const isOfUnknown = calls.some(
    (call) => call && summandsOf(call.inner).length === 1 && mentions(call.inner, scope.unknowns),
  );
  const roundLetters = line.survey.nodes.some(
    (node) => node.kind === 'fraction' && node.top.kind === 'group' && letterOf(node.top.items[0]),
  );
  return isOfUnknown || roundLetters || (!!calls[0] && calls[0].name === calls[1]?.name);
}

const shapeOf = oncePerObject((written: Written): Shape => {
  const { equation, line, isWorking } = written;
  if (isWorking) return 'doubtful';
  if (isRefusal(equation)) return line.survey.marks.length > 0 && equation.code !== 'partial' ? 'likely' : 'possible';
  const { sides, scope, unknowns, variableEvident } = equation;
  if (line.inDifferentials) return 'plain';
  const { marks, letters, nodes } = survey(sides.flat());
  const own = marks.filter(({ letter }) => scope.unknowns.has(letter.name));
  const isOperator = (node: Node) => isBareOperator(node) || (scope.operatorD && isD(letterOf(node)));
  const hasOperatorSum = nodes.some(
    (node) => node.kind === 'group' && node.items[0].kind === 'sum' && descendants(node).some(isOperator),
  );
  const count = letters.filter(({ name }) => scope.unknowns.has(name)).length;
  const hasTwoOrders =
    hasOperatorSum ||
    count > own.length ||
    (sides.length === 1 && new Set(own.map(({ order }) => order)).size > 1) ||
    count > sides.length;
  const members = membersOf(line);
  // y_p and y_h name solutions, which are being put in. A chain that opens with a derivative works it out.
  const isComputed =
    /^[pPhH]$/.test(unknowns[0].subscript ?? '') ||
    (members.length > 2 &&
      !callOf(members.at(-1) as Node) &&
      factorsOf(members[0] as Node)[0]?.node.kind === 'derivative');
  if (sides.length === 1 && hasOddBrackets(written, equation)) return 'doubtful';
  if (!hasTwoOrders || isComputed) return 'possible';
  if (own.some(({ notation }) => notation !== 'prime' && notation !== 'order')) return 'plain';
  const opensWithDerivative = sides.some(
    ([left]) => summandsOf(left).length > 1 && survey(summandsOf(left).slice(0, 1)).marks.length > 0,
  );
  const isHigher = own.some(({ order }) => order > 1);
  const isUsual = unknowns.length === 1 && unknowns[0].name === 'y';
  const isOfVariable = nodes.some(
    (node) => (node.kind === 'call' || node.kind === 'power') && mentions(node, new Set([scope.variable.name])),
  );
  const showsVariable = survey(members).uses.some(({ letter }) => scope.unknowns.has(letter.name));
  const isTold =
    (opensWithDerivative && (isHigher || isUsual || variableEvident)) ||
    (variableEvident && (isHigher || showsVariable || (isUsual && isOfVariable)));
  return isTold ? 'plain' : 'likely';
});

const asksToSolve = (words: Words) => words.count('solving') > words.count('solvingFor');

/** “Consider”, straight before the first formula of a sentence. */
function isSetAsTask({ lead, sentence, formula }: Context): boolean {
  return lead.endsWith('solve') && !lead.endsWith('obtains') && sentence.formulas[0] === formula;
}

/** Whether the words that lead up to it, in its sentence or before its list, call it a differential equation or ask to solve it. */
function isPosedInWords(context: Context): boolean {
  const { lead, opening, tail, block, passage, formula } = context;
  const poses = (words: Words) => words.has('differentialEquations') || asksToSolve(words);
  if (isSetAsTask(context)) return true;
  const isFirst = context.sentence.formulas.every(
    (other) => other.span.start >= formula.span.start || linesOf(other).every((line) => !definedLetter(line)),
  );
  if (
    poses(lead.since('obtains')) ||
    (isFirst && poses(opening.since('obtains'))) ||
    tail.clause().first(6).has('differentialEquations')
  )
    return true;
  // An item or a display with hardly a word of its own is what the sentence before it says.
  const list = lineageOf(block).find(({ role }) => role === 'list' || role === 'table');
  const previous =
    list && list.start > passage.span.start
      ? passage.sentenceAt(list.start - 1)
      : passage.sentence(context.sentence.index - 1);
  return opening.length < 3 && !!previous && poses(previous.words) && (!!list || previous.formulas.length === 0);
}

/** A passage with no prose, as in a file that holds nothing but equations. */
function isWordless({ document }: Outline, { passage, block }: Context): boolean {
  const titles = lineageOf(block).flatMap(({ landmark, start }) =>
    landmark && start === passage.span.start ? landmark.content : [],
  );
  return passage.wordsIn(Math.max(passage.span.start, document.bodyStart, ...titles), passage.span.end).length === 0;
}

const hasTerms = (passage: Passage) =>
  passage.wordsIn(passage.span.start, passage.span.end).has('differentialEquations');

function countPlain(outline: Outline, formulas: readonly Formula[]): number {
  return formulas.filter((formula) => equationsIn(outline, formula).some((other) => shapeOf(other) === 'plain')).length;
}

function passagesRound({ passages }: Outline, { index }: Passage): readonly Passage[] {
  return passages.slice(Math.max(0, index - PASSAGES_BEFORE), index + PASSAGES_AFTER + 1);
}

/** Whether the headings over it or the passages round it speak of differential equations. */
function speaksOfEquations(outline: Outline, { passage, block }: Context): boolean {
  return (
    passagesRound(outline, passage).some(hasTerms) ||
    lineageOf(block).some(({ landmark }) => wordsOf(landmark?.title ?? '').has('differentialEquations'))
  );
}

/** Whether plain equations stand near it, as on a sheet that never says what it is about. */
function isAmongEquations(outline: Outline, context: Context): boolean {
  const openings = concatMap(passagesRound(outline, context.passage), ({ formulas }) => formulas.slice(0, 3));
  return countPlain(outline, [...context.before(NEIGHBOURS), ...context.after(NEIGHBOURS), ...openings]) > 0;
}

/** Whether one of these formulas says what the function is that the line differentiates. */
function isDefinedIn(formulas: readonly Formula[], { equation, line }: Written, side: 'before' | 'after'): boolean {
  const names = isRefusal(equation)
    ? new Set(line.survey.marks.map(({ letter }) => letter.name))
    : equation.scope.unknowns;
  return concatMap(formulas, linesOf).some(
    (other) =>
      (side === 'before') === other.span.start < line.span.start &&
      other.survey.marks.length === 0 &&
      other.survey.letters.slice(1).some(isVariableName) &&
      names.has(definedLetter(other)?.name ?? ''),
  );
}

/** Whether it says how something changes, and is not just a rate, a value or another name: dI/dt = 0, f′ = g. */
function isLaw({ equation, line }: Written): boolean {
  if (isRefusal(equation)) return false;
  const { marks, letters } = survey(equation.sides.flat());
  const ofVariable = equation.sides.some(([, right]) => mentions(right, new Set([equation.variable.name])));
  return ofVariable || letters.length > marks.length + 1 || line.survey.marks.some(({ order }) => order > 1);
}

/** `hasConditions` says whether its problem gives it any. */
export function isMeant(outline: Outline, written: Written, hasConditions: () => boolean): boolean {
  const shape = shapeOf(written);
  if (shape === 'plain') return true;
  const { formula } = written;
  const context = outline.contextOf(formula);
  const { lead, opening, block, passage } = context;
  const earlier = [formula, ...context.before(NEIGHBOURS).filter(({ span }) => span.start >= block.start)];
  const isComputed =
    shape === 'possible' &&
    (isDefinedIn(earlier, written, 'before') || (lead.has('derivative') && linesOf(formula)[0] === written.line));
  if (shape === 'doubtful' && !written.isWorking && (isWordless(outline, context) || isSetAsTask(context))) return true;
  if (shape === 'doubtful' || isComputed)
    return (
      !opening.has('obtains') &&
      ((lead.endsWith('differentialEquations') && lead.last(3).has('equation')) ||
        (lead.endsWith('solving') && lead.endsWith('solve')))
    );
  if (isPosedInWords(context) || isWordless(outline, context) || hasConditions()) return true;
  if (shape === 'likely')
    return lead.endsWith('equation') || speaksOfEquations(outline, context) || isAmongEquations(outline, context);
  const list = block.role === 'item' && passage.wordsIn(block.start, block.end).length < 3 ? block.parent : undefined;
  if (list && 3 * countPlain(outline, formulasIn(passage.formulas, list)) >= list.children.length) return true;
  const isUsed = lead.last(4).has('equation') || isDefinedIn([formula, ...context.after(4)], written, 'after');
  return (isUsed || isLaw(written)) && speaksOfEquations(outline, context);
}

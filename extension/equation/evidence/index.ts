// Whether a formula is meant as a differential equation, so that it may be offered unasked. The less its shape says, the
// more the text round it must.
import { concatMap } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { isRefusal } from '../../latex/refusal';
import type { Node } from '../../latex/tree';
import { holds, lineageOf } from '../../outline/block';
import type { Context } from '../../outline/context';
import type { Outline } from '../../outline/outline';
import type { Written } from '../find';
import { callOf, chainOf, definedLetter, linesOf, membersOf, sourceOf, type Line } from '../line';
import { hasOwnConditions } from '../order';
import { isVariableName } from '../survey';
import { isLaw, shapeOf } from './shape';
import {
  isAmongEquations,
  isInListOfEquations,
  isNamedSo,
  isPosedInWords,
  isSetAsTask,
  isWordless,
  NEIGHBOURS,
  speaksOfEquations,
} from './text';

/** The function that a line writes out, whether or not its right side can be read. y = f(x) only gives one another name. */
function functionIn(line: Line): string | undefined {
  if (!chainOf(line)) return /^([A-Za-z])\([xt]\)=/.exec(sourceOf(line))?.[1];
  const { marks, letters } = line.survey;
  const isWrittenOut =
    marks.length === 0 && letters.slice(1).some(isVariableName) && !callOf(membersOf(line).at(-1) as Node)?.argument;
  return isWrittenOut ? definedLetter(line)?.name : undefined;
}

/** The lines of these formulas that say what the function is that an equation differentiates. */
function definitionsIn(formulas: readonly Formula[], { equation, line }: Written): Line[] {
  const names = isRefusal(equation)
    ? new Set(line.survey.marks.map(({ letter }) => letter.name))
    : equation.scope.unknowns;
  return concatMap(formulas, linesOf).filter((other) => names.has(functionIn(other) ?? ''));
}

/** Whether the words call it a derivative, or its problem has written the function down before. */
function isComputed(written: Written, context: Context): boolean {
  const { formula, line, equation } = written;
  const { block, lead } = context;
  if (lead.has('derivative') && linesOf(formula)[0] === line) return true;
  const blocks = [block, ...lineageOf(block).flatMap(({ question }) => question ?? [])];
  const earlier = context.before(NEIGHBOURS).filter(({ span }) => blocks.some((each) => holds(each, span.start)));
  const definitions = definitionsIn([formula, ...earlier], written).filter(({ span }) => span.start < line.span.start);
  // With conditions of its own it is a new problem, unless it follows at once.
  const isNew = !isRefusal(equation) && hasOwnConditions(equation);
  return definitions.some(({ span }) => !isNew || context.inOneParagraph(span, line.span));
}

/** `hasConditions` says whether its problem gives it any. */
export function isMeant(outline: Outline, written: Written, hasConditions: () => boolean): boolean {
  const shape = shapeOf(written);
  if (shape === 'plain') return true;
  const { formula, line, isWorking } = written;
  const context = outline.contextOf(formula);
  const { lead } = context;
  if (shape === 'doubtful')
    return isNamedSo(context) || (!isWorking && (isWordless(outline, context) || isSetAsTask(context)));
  if (shape === 'possible' && isComputed(written, context)) return isNamedSo(context);
  if (isPosedInWords(context) || isWordless(outline, context) || hasConditions()) return true;
  if (shape === 'likely')
    return lead.endsWith('equation') || speaksOfEquations(outline, context) || isAmongEquations(outline, context);
  if (isInListOfEquations(outline, context)) return true;
  const isAnswered = () =>
    definitionsIn([formula, ...context.after(4)], written).some(({ span }) => span.start > line.span.start);
  return (lead.last(4).has('equation') || isLaw(written) || isAnswered()) && speaksOfEquations(outline, context);
}

import { hasStar, starRefusal } from '../equation/convolution';
import { readPeriodic, type PeriodicProblem } from './transforms/periodic';
import { readTransform, transformMember, type TransformExpression } from './transforms/expression';
import { readIntegralEquation, type IntegralEquation } from './transforms/integral-equation';
import { hasOwnConditions } from '../equation/order';
import { concatMap } from '../algebra/collections';
import type { Formula } from '../document/model';
import { isIgnored, readDirectives } from '../equation/directive';
import type { Equation } from '../equation/equation';
import { isMeant } from '../equation/evidence';
import { equationsIn, type Written } from '../equation/find';
import { posedBy, withLaterDefinitions } from '../equation/givens';
import { guard } from '../equation/guard';
import { readLines, type Line } from '../equation/line';
import { isD, type Invert } from '../equation/scope';
import { Surroundings } from '../equation/surroundings';
import { isRefusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { Block } from '../outline/block';
import type { Outline } from '../outline/outline';
import type { ClassicalProblem } from './classical';
import { operatorMember, readExpression } from './expression';
import { pose } from './pose';
import type { OperatorExpression, Problem } from './problem';

export type Posable =
  Problem | ClassicalProblem | IntegralEquation | PeriodicProblem | OperatorExpression | TransformExpression;

/** An equation or an operator expression in a formula. */
export interface Finding {
  readonly formula: Formula;
  readonly span: Span;
  readonly result: Posable | Refusal;
  readonly isEquation: boolean;
  /** Whether it is left alone unless the user asks. */
  readonly quiet: boolean;
  /** Whether it is a later line of a system that is found at its first. */
  readonly repeats?: boolean;
  /** What was written, if that could be read. */
  readonly equation?: Equation;
  /** The same before the text's values were put in. */
  readonly inLetters?: Equation;
  /** The item that gives it its values or conditions, where the problem has several. `others` then has the rest. */
  readonly part?: Block;
  readonly others?: readonly Finding[];
}

/** Undefined where the derivatives cancel. */
function findEquation(outline: Outline, typed: Written): Finding | undefined {
  const written = withLaterDefinitions(outline, typed);
  const { formula, line, repeats } = written;
  const posed = posedBy(outline, written);
  const hasConditions = () => posed.some(({ equation }) => !isRefusal(equation) && hasOwnConditions(equation));
  const around = () => new Surroundings(outline, formula);
  const quiet = isIgnored(formula) || !isMeant(outline, written, hasConditions);
  const periodic = line.survey.uses.length > 0 ? guard(line.span, () => readPeriodic(outline, written)) : undefined;
  if (periodic && !isRefusal(periodic)) return { formula, span: line.span, isEquation: true, quiet, result: periodic };
  const [first, ...others] = posed.flatMap(({ part, equation, inLetters }): Finding[] => {
    const found = (result: Finding['result'], read?: Equation, general?: Equation): Finding[] => [
      { formula, span: line.span, isEquation: true, quiet, repeats, part, result, equation: read, inLetters: general },
    ];
    if (isRefusal(equation)) return found(equation);
    const result = pose(equation, around);
    // A value of zero may take the derivative away.
    const general = result ? undefined : inLetters && pose(inLetters, around);
    if (general) return found(general, inLetters);
    return result ? found(result, equation, inLetters) : [];
  });
  return first && others.length > 0 ? { ...first, others } : first;
}

/** What only the Laplace transform takes. An equation that is not of that kind is left to the other readers. */
function findTransform(
  outline: Outline,
  formula: Formula,
  line: Line,
): Pick<Finding, 'result' | 'isEquation'> | undefined {
  const around = () => new Surroundings(outline, formula);
  if (isRefusal(line.chain)) {
    const result =
      line.tokens.some(({ text }) => text === '\\int') && !hasStar(formula)
        ? guard(line.span, () => readIntegralEquation(line, around()))
        : undefined;
    return result && !isRefusal(result) ? { result, isEquation: true } : undefined;
  }
  const applied = transformMember(line, around);
  if (applied && hasStar(formula)) return { result: starRefusal(line.span), isEquation: false };
  return applied && { result: guard(line.span, () => readTransform(line, applied, around())), isEquation: false };
}

/** All that can be solved or evaluated in one formula, and all that looks as if it could. */
export function findProblems(outline: Outline, formula: Formula, invert: Invert): Finding[] {
  const lines = readLines(formula);
  const quiet = isIgnored(formula);
  if (isRefusal(lines)) return [{ formula, span: formula.body, result: lines, isEquation: true, quiet }];
  const equations = equationsIn(outline, formula);
  return concatMap(lines, (line): Finding[] => {
    const { span } = line;
    const transformed = findTransform(outline, formula, line);
    if (transformed) return [{ formula, span, quiet, ...transformed }];
    const written = equations.find((each) => each.line === line);
    const found = written && findEquation(outline, written);
    if (found) return [found];
    const member = line.survey.letters.some(isD) && operatorMember(line);
    const around = member && new Surroundings(outline, formula);
    const result = around && guard(span, () => readExpression(line, member, readDirectives(formula), around, invert));
    return result ? [{ formula, span, result, isEquation: false, quiet }] : [];
  });
}

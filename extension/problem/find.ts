import { concatMap } from '../algebra/collections';
import type { Formula } from '../document/model';
import { isIgnored, readDirectives } from '../equation/directive';
import { equationsIn } from '../equation/find';
import { guard } from '../equation/guard';
import { readLines } from '../equation/line';
import { isD, type Invert } from '../equation/scope';
import { Surroundings } from '../equation/surroundings';
import { isRefusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { Outline } from '../outline/outline';
import { classify } from './classify';
import { operatorMember, readExpression } from './expression';
import type { OperatorExpression, Problem } from './problem';

/** An equation or an operator expression in a formula. */
export interface Finding {
  readonly formula: Formula;
  readonly span: Span;
  readonly result: Problem | OperatorExpression | Refusal;
  readonly isEquation: boolean;
  /** Whether it is left alone unless the user asks. */
  readonly quiet: boolean;
  /** Whether it is a later line of a system that is found at its first. */
  readonly repeats?: boolean;
}

/** All that can be solved or evaluated in one formula, and all that looks as if it could. */
export function findProblems(outline: Outline, formula: Formula, invert: Invert): Finding[] {
  const lines = readLines(formula);
  const ignored = isIgnored(formula);
  if (isRefusal(lines)) return [{ formula, span: formula.body, result: lines, isEquation: true, quiet: ignored }];
  const equations = equationsIn(outline, formula);
  return concatMap(lines, (line): Finding[] => {
    const { span } = line;
    const { equation, isWorking = false, repeats } = equations.find((each) => each.line === line) ?? {};
    const problem = equation && (isRefusal(equation) ? equation : classify(equation));
    if (problem) return [{ formula, span, result: problem, isEquation: true, quiet: isWorking || ignored, repeats }];
    const member = line.survey.letters.some(isD) && operatorMember(line);
    const around = member && new Surroundings(outline, formula);
    const result = around && guard(span, () => readExpression(line, member, readDirectives(formula), around, invert));
    return result ? [{ formula, span, result, isEquation: false, quiet: ignored }] : [];
  });
}

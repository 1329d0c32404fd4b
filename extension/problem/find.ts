import type { Document, Formula } from '../document/model';
import { attempt, isRefusal, refusal, refuse, type Refusal } from '../latex/refusal';
import { touches, type Span } from '../latex/span';
import type { Letter } from '../latex/tree';
import { assemble } from './assemble';
import { conditionsOfRest, findConditions } from './conditions';
import { isValueAtPoint } from '../equation/conditions/lines';
import { statedSigns } from '../equation/letters/descriptions';
import { withDefinitions } from '../equation/letters/definitions';
import { isIgnored, readDirectives } from '../equation/directive';
import { findBalance, separate } from './linear';
import { operatorMember, readExpression } from './expression';
import { guard } from '../equation/guard';
import { chooseUnknown, scopeFor } from '../equation/letters/meanings';
import { doubtfulFunctions, refuseHiddenUnknowns } from '../equation/letters/hidden-unknowns';
import { hasPartialSubscripts, isLookAlike, seemsDifferential } from '../equation/look-alikes';
import { hasArbitraryConstants, isIncidental } from '../equation/working';
import { inComponents } from '../equation/systems/matrices';
import type { Expression, Problem } from './problem';
import { statedDomain } from '../equation/ranges';
import { isD, type Invert, type Scope } from '../equation/scope';
import { readSystem } from './kinds/system';
import { systemApart, systemOf } from '../equation/systems/coupling';
import { Surroundings } from '../equation/surroundings';
import { chainOf, mayContinue, membersOf, readLines, type Line } from '../equation/line';
import { chooseVariable } from '../equation/letters/variable';

/** An equation or an operator expression in a formula. */
export interface Finding {
  readonly formula: Formula;
  readonly span: Span;
  readonly result: Problem | Expression | Refusal;
  readonly isEquation: boolean;
  /** Whether it is left alone unless the user asks. */
  readonly quiet: boolean;
  /** Whether it is a later line of a system that is found at its first. */
  readonly repeats?: boolean;
}

function refuseStray(line: Line, next: Line | undefined): void {
  if (next && mayContinue(next)) {
    refuse(
      'ambiguous',
      'This could be part of the equation or a remark beside it. Join it with a sign, or set it off with a comma.',
      next.span,
    );
  }
  if (chainOf(line)?.relations.some((relation) => relation !== '=')) {
    refuse(
      'ambiguous',
      'It is not clear where the equation ends and the inequality begins. Put a comma between them.',
      line.span,
    );
  }
}

function readEquation(
  typed: Line,
  next: Line | undefined,
  marked: Letter,
  around: Surroundings,
): Pick<Finding, 'result' | 'quiet'> | undefined {
  let quiet = false;
  const result = guard(typed.span, (): Problem | undefined => {
    const declared = readDirectives(around.formula, statedSigns(typed, marked, around));
    const unknown = chooseUnknown(typed.survey, declared) ?? marked;
    const line = withDefinitions(typed, [unknown], around);
    const { variable, evident } = chooseVariable(line, unknown, declared, around);
    if (isValueAtPoint(typed, unknown.name, variable, around)) return undefined;
    const first = scopeFor(line, unknown, variable, declared, around);
    const incidental = isIncidental(typed, unknown, evident, around);
    const given = guard(line.span, () => findConditions(typed, unknown, first, around, !incidental));
    const conditions = isRefusal(given) ? [] : given.map(({ condition }) => condition);
    quiet = incidental && (conditions.length === 0 || hasArbitraryConstants(typed));

    const read = (scope: Scope) => {
      const found = findBalance(membersOf(line), unknown, scope);
      if (!found) return undefined;
      refuseStray(line, next);
      refuseHiddenUnknowns(line, unknown, scope, declared, around);
      return {
        sides: found.sides,
        parts: separate(found, unknown, scope, conditions, () => statedDomain(line, variable, around)),
      };
    };
    const plain = read(first);
    const doubtful = plain ? doubtfulFunctions(plain.parts, line, declared) : [];
    const { sides, parts } =
      (doubtful.length > 0 ? read({ ...first, functions: new Set([...first.functions, ...doubtful]) }) : plain) ?? {};
    if (!sides || !parts) return undefined;
    if (isRefusal(given) && given.code === 'system') refuse(given.code, given.message, given.span);
    return assemble(
      { span: line.span, variable, variableEvident: evident, ...parts },
      [unknown],
      [sides],
      isRefusal(given) || given.length > 0 || parts.euler
        ? given
        : conditionsOfRest(line, unknown, parts.operator.degree, first, around),
      declared,
    );
  });
  return result && { result, quiet };
}

/** The system that a line belongs to, if it does. */
function readCoupled(line: Line, around: Surroundings): Omit<Finding, 'formula' | 'span'> | undefined {
  const own = attempt(() => inComponents(around.givens()));
  if (isRefusal(own)) return touches(own.span, line.span) ? { result: own, isEquation: true, quiet: false } : undefined;
  const together = systemOf(line, own, around);
  const { group, lines: sentence = own } = together ? { group: together } : (systemApart(line, around) ?? {});
  const [first] = group ?? [];
  if (!group || !first) return undefined;
  const result = guard(line.span, () => {
    for (const member of group) refuseStray(member, sentence[sentence.indexOf(member) + 1]);
    return readSystem(first, group, sentence, around);
  });
  return { result, isEquation: true, quiet: false, repeats: first.span !== line.span };
}

function readLine(
  line: Line,
  next: Line | undefined,
  around: Surroundings,
  invert: Invert,
): Omit<Finding, 'formula' | 'span'> | undefined {
  if (isRefusal(line.chain))
    return seemsDifferential(line) ? { result: line.chain, isEquation: true, quiet: false } : undefined;
  const isEquality = line.chain.relations[0] === '=';
  const unknown = isEquality ? chooseUnknown(line.survey) : undefined;
  if (unknown && !hasPartialSubscripts(line) && !isLookAlike(line, unknown, around)) {
    const coupled = readCoupled(line, around);
    if (coupled) return coupled;
    const equation = readEquation(line, next, unknown, around);
    if (equation) return { isEquation: true, ...equation };
  }
  if (isEquality && hasPartialSubscripts(line)) {
    const message = 'This is a partial differential equation. Only ordinary ones are solved.';
    return { result: refusal('partial', message, line.span), isEquation: true, quiet: false };
  }
  const member = line.survey.letters.some(isD) && operatorMember(line);
  const result =
    member && guard(line.span, () => readExpression(line, member, readDirectives(around.formula), around, invert));
  return result ? { result, isEquation: false, quiet: false } : undefined;
}

/** All that can be solved or evaluated in one formula, and all that looks as if it could. */
export function findProblems(document: Document, formula: Formula, invert: Invert): Finding[] {
  const lines = readLines(formula);
  const ignored = isIgnored(formula);
  if (isRefusal(lines)) return [{ formula, span: formula.body, result: lines, isEquation: true, quiet: ignored }];
  const around = new Surroundings(document, formula);
  return lines.flatMap((line, index) => {
    const found = readLine(line, lines[index + 1], around, invert);
    return found ? [{ formula, span: line.span, ...found, quiet: found.quiet || ignored }] : [];
  });
}

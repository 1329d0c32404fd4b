// The equations of a formula.
import { oncePerFormula } from '../document/once-per-formula';
import { mayHoldConvolution, starRefusal } from './convolution';
import { findLimits } from './conditions/limits';
import { withScaleAfter } from './units';
import { concatMap } from '../algebra/collections';
import { writtenOrder } from '../algebra/numeric/order';
import type { Formula } from '../document/model';
import { attempt, isRefusal, refusal, type Refusal } from '../latex/refusal';
import { touches } from '../latex/span';
import type { Letter } from '../latex/tree';
import type { Outline } from '../outline/outline';
import { isValueAtPoint } from './conditions/lines';
import { conditionsOfRest, findConditions, startsAtRest } from './conditions/read';
import { readDirectives } from './directive';
import { assemble, type Equation } from './equation';
import { guard } from './guard';
import { withDefinitions } from './letters/definitions';
import { statedConstants, statedSigns } from './letters/descriptions';
import { refuseHiddenUnknowns } from './letters/hidden-unknowns';
import { chooseUnknown, scopeFor } from './letters/meanings';
import { chooseVariable } from './letters/variable';
import { linesOf, membersOf, refuseStray, type Line } from './line';
import { hasIdleMarks, hasPartialSubscripts, mixesDifferentials, seemsDifferential } from './marks';
import { residualOf } from './numeric';
import { statedCentre, statedDomain } from './ranges';
import { chooseSides } from './sides';
import { Surroundings } from './surroundings';
import { systemApart, systemOf } from './systems/coupling';
import { inComponents } from './systems/matrices';
import { readSystem } from './systems/read';
import { hasArbitraryConstants, isWorking } from './working';

/** A line that is, or seems meant as, a differential equation or a line of a system. */
export interface Written {
  readonly formula: Formula;
  readonly line: Line;
  readonly equation: Equation | Refusal;
  /** Whether it is more likely a line of working or a definition than a problem. */
  readonly isWorking: boolean;
  /** Whether it is a later line of a system that is found at its first. */
  readonly repeats?: boolean;
}

type Read = Omit<Written, 'formula' | 'line'>;

function readSingle(typed: Line, next: Line | undefined, marked: Letter, around: Surroundings): Read | undefined {
  let working = false;
  const equation = guard(typed.span, () => {
    const declared = readDirectives(around.formula, statedSigns(typed, marked, around), statedConstants(typed, around));
    const unknown = chooseUnknown(typed.survey, declared) ?? marked;
    const line = withScaleAfter(withDefinitions(typed, [unknown], around), around.outline);
    const { variable, evident } = chooseVariable(line, unknown, declared, around);
    if (isValueAtPoint(typed, unknown.name, variable, around)) return undefined;
    const scope = scopeFor(line, unknown, variable, declared, around);
    const seemsWorking = isWorking(typed, unknown, evident, around);
    const stated = guard(line.span, () => findConditions(typed, unknown, scope, around, !seemsWorking));
    const hasConditions = !isRefusal(stated) && stated.length > 0;
    const givesValues = hasConditions && stated.every(([subject]) => subject.kind === 'at');
    working = seemsWorking && (!givesValues || hasArbitraryConstants(typed));
    const sides = chooseSides(membersOf(line), unknown, scope);
    if (!sides) return undefined;
    const doubt = attempt(() => {
      refuseStray(line, next);
      refuseHiddenUnknowns(line, unknown, scope, declared, around);
      return isRefusal(stated) && stated.code === 'system' ? stated : undefined;
    });
    const conditions =
      hasConditions || isRefusal(stated) || !startsAtRest(around)
        ? stated
        : conditionsOfRest(line, unknown, writtenOrder(residualOf(sides, scope), unknown.name));
    const domain = () => statedDomain(line, variable, around);
    const { span } = line;
    const limits = seemsWorking ? undefined : guard(span, () => findLimits(typed, unknown, scope, around));
    return assemble({
      limits: isRefusal(limits) ? undefined : limits,
      span,
      unknowns: [unknown],
      variableEvident: evident,
      sides: [sides],
      conditions,
      scope,
      declared,
      domain,
      centre: () => statedCentre(variable, around),
      doubt,
    });
  });
  return equation && { equation, isWorking: working };
}

/** The system that a line belongs to, if it does. */
function readCoupled(line: Line, around: Surroundings): Read | undefined {
  const own = attempt(() => inComponents(around.givens()));
  if (isRefusal(own)) return touches(own.span, line.span) ? { equation: own, isWorking: false } : undefined;
  const together = systemOf(line, own, around);
  const { group, lines: sentence = own } = together ? { group: together } : (systemApart(line, around) ?? {});
  const [first] = group ?? [];
  if (!group || !first) return undefined;
  const equation = guard(line.span, () => {
    for (const member of group) refuseStray(member, sentence[sentence.indexOf(member) + 1]);
    return readSystem(first, group, sentence, around);
  });
  // With t′ among them, and no other variable, the primes mark another frame of reference.
  const isFrame = !isRefusal(equation) && equation.scope.unknowns.has('t') && !equation.variableEvident;
  return { equation, isWorking: isFrame, repeats: first.span !== line.span };
}

function readLine(line: Line, next: Line | undefined, around: () => Surroundings): Read | undefined {
  if (isRefusal(line.chain)) return seemsDifferential(line) ? { equation: line.chain, isWorking: false } : undefined;
  if (line.chain.relations[0] !== '=') return undefined;
  if (hasPartialSubscripts(line)) {
    const message = 'This is a partial differential equation. Only ordinary ones are solved.';
    return { equation: refusal('partial', message, line.span), isWorking: false };
  }
  const unknown = chooseUnknown(line.survey);
  if (!unknown || hasIdleMarks(line, unknown)) return undefined;
  if (!line.inDifferentials && mixesDifferentials(line, unknown)) {
    const message = 'This has both differentials and a derivative. Keep to one of the two notations.';
    return { equation: refusal('ambiguous', message, line.span), isWorking: true };
  }
  return (line.inDifferentials ? undefined : readCoupled(line, around())) ?? readSingle(line, next, unknown, around());
}

const readFormula = oncePerFormula((formula, outline: Outline): readonly Written[] => {
  let around: Surroundings | undefined;
  return concatMap(linesOf(formula), (line, index) => {
    const read = readLine(line, linesOf(formula)[index + 1], () => (around ??= new Surroundings(outline, formula)));
    const isStarred =
      read && outline.contextOf(formula).sentence.formulas.some((each) => mayHoldConvolution(outline, each));
    if (!read) return [];
    const { equation, isWorking, repeats } = read;
    return [{ formula, line, equation: isStarred ? starRefusal(line.span) : equation, isWorking, repeats }];
  });
});

export function equationsIn(outline: Outline, formula: Formula): readonly Written[] {
  return readFormula(formula, outline);
}

/** The same line, read with some definitions of its letters that stand further away: the A of x′ = Ax, or the f of y′ = f(t). */
export function readWith(outline: Outline, written: Written, definitions: readonly Line[]): Written {
  const { formula, line } = written;
  const read = readLine(line, undefined, () => new Surroundings(outline, formula, definitions));
  return read ? { formula, line, ...read } : written;
}

/** The same line, with a periodic right-hand side as it is written for one period. */
export function readOnePeriod(outline: Outline, { formula, line }: Written): Equation | Refusal | undefined {
  return readLine(line, undefined, () => new Surroundings(outline, formula, [], true))?.equation;
}

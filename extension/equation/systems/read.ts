// Several equations that share their unknowns.
import { Obstacle } from '../../algebra/obstacle';
import { attempt, isRefusal, refuse } from '../../latex/refusal';
import { cover } from '../../latex/span';
import { lettersIn, nodesIn, plainLetter, type Node } from '../../latex/tree';
import { conditionsAmong } from '../conditions/read';
import { readDirectives, type Declarations } from '../directive';
import { assemble, type Equation, type Sides } from '../equation';
import { guard } from '../guard';
import { withDefinitions } from '../letters/definitions';
import { statedConstants, statedSigns } from '../letters/descriptions';
import { refuseHiddenUnknowns } from '../letters/hidden-unknowns';
import { scopeFor } from '../letters/meanings';
import { membersOf, type Line } from '../line';
import { statedDomain } from '../ranges';
import { resolveSides } from '../resolve';
import { mentions, type Scope } from '../scope';
import type { Surroundings } from '../surroundings';
import { statedVariable, survey } from '../survey';
import { withScaleAfter } from '../units';
import { unknownsOf } from './coupling';

const MOST_UNKNOWNS = 8;

/** A bare f or u that multiplies no unknown may as well be a function as a constant. */
function inputsOf({ chain, survey: { letters, marks } }: Line, { constants }: Declarations): string[] {
  const unknowns = new Set(marks.map(({ letter }) => letter.name));
  const terms = isRefusal(chain)
    ? []
    : nodesIn(chain.members).filter(({ kind }) => kind === 'product' || kind === 'fraction');
  const fixed = [...constants, ...terms.filter((term) => mentions(term, unknowns)).flatMap(lettersIn)];
  return letters
    .map(({ name }) => name)
    .filter((name) => /^[fu](_\d)?$/.test(name) && !fixed.some((letter) => letter.name === name));
}

function sidesOf(line: Line, scope: Scope): Sides {
  const [left, ...others] = membersOf(line);
  const unknownsIn = (member: Node) => lettersIn(member).filter(({ name }) => scope.unknowns.has(name)).length;
  // In ẋ = x − 2y = 0, the last member is what is asked of the right side.
  const [right] = others.toSorted((a, b) => unknownsIn(b) - unknownsIn(a));
  return left && right ? resolveSides([left, right], scope) : refuse('syntax', 'Something is missing here.', line.span);
}

export function readSystem(
  first: Line,
  typed: readonly Line[],
  sentence: readonly Line[],
  around: Surroundings,
): Equation {
  const unknowns = unknownsOf(typed);
  const group = typed.map((line) => withScaleAfter(withDefinitions(line, unknowns, around), around.outline));
  const [unknown = plainLetter('y')] = unknowns;
  if (unknowns.length > MOST_UNKNOWNS)
    throw new Obstacle('limit', `Too large: the limit on the unknowns of a system is ${MOST_UNKNOWNS}.`);
  const members = group.flatMap((line) => membersOf(line));
  const whole: Line = {
    ...first,
    span: group.map(({ span }) => span).reduce(cover),
    chain: { members, relations: [] },
    survey: survey(members),
  };
  const declared = readDirectives(around.formula, statedSigns(whole, unknown, around), statedConstants(whole, around));
  const names = new Set(unknowns.map(({ name }) => name));
  const [stated] = unknowns.flatMap(
    ({ name }) => statedVariable(whole.survey, name) ?? declared.variables.get(name) ?? [],
  );
  const dotted = whole.survey.marks.some(({ notation }) => notation === 'dot');
  const shown = dotted
    ? plainLetter('t')
    : ['t', 'x'].flatMap(
        (name) => whole.survey.letters.find((letter) => letter.name === name && !names.has(name)) ?? [],
      )[0];
  const variable = stated ?? shown ?? plainLetter(names.has('t') ? 's' : 't');
  const base = scopeFor(whole, unknown, variable, declared, around);
  const scope = {
    ...base,
    unknowns: names,
    functions: new Set([...base.functions, ...inputsOf(whole, declared)].filter((name) => !names.has(name))),
  };
  const sides = group.map((line) => sidesOf(line, scope));
  const position = sentence.indexOf(first);
  const later = sentence.slice(position).filter((line) => !typed.includes(line));
  return assemble({
    span: whole.span,
    unknowns: [unknown, ...unknowns.slice(1)],
    variableEvident: !!(stated ?? shown),
    sides,
    conditions: guard(whole.span, () => conditionsAmong(whole, sentence.slice(0, position), later, scope, around)),
    scope,
    vector: first.vector,
    declared,
    domain: () => statedDomain(whole, variable, around),
    doubt: attempt(() => void refuseHiddenUnknowns(whole, unknown, scope, declared, around)),
  });
}

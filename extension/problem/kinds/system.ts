// Several equations that share their unknowns: M(D)y = f.
import { distinctBy } from '../../algebra/collections';
import { Factored } from '../../algebra/polynomials/factored';
import { Func } from '../../algebra/functions/func';
import { determinant } from '../../algebra/polynomials/linear-system';
import { Obstacle } from '../../algebra/obstacle';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { isRefusal, refuse } from '../../latex/refusal';
import { cover } from '../../latex/span';
import { lettersIn, nodesIn, plainLetter, type Node } from '../../latex/tree';
import { assemble } from '../assemble';
import { conditionsAmong } from '../conditions';
import { statedSigns } from '../../equation/letters/descriptions';
import { withDefinitions } from '../../equation/letters/definitions';
import { readDirectives, type Declarations } from '../../equation/directive';
import { balance, coefficientsOf, refuseVarying, type Balance } from '../linear';
import { guard } from '../../equation/guard';
import { scopeFor } from '../../equation/letters/meanings';
import { refuseHiddenUnknowns } from '../../equation/letters/hidden-unknowns';
import type { Problem } from '../problem';
import { mentions, type Scope } from '../../equation/scope';
import type { Surroundings } from '../../equation/surroundings';
import { membersOf, type Line } from '../../equation/line';
import { statedVariable, survey } from '../../equation/survey';
import { differentiated } from '../../equation/systems/coupling';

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

function sidesBalance(line: Line, scope: Scope): Balance | undefined {
  const [left, ...others] = membersOf(line);
  const unknownsIn = (member: Node) => lettersIn(member).filter(({ name }) => scope.unknowns.has(name)).length;
  // In ẋ = x − 2y = 0, the last member is what is asked of the right side.
  const [right] = others.toSorted((a, b) => unknownsIn(b) - unknownsIn(a));
  return left && right && balance([left, right], scope);
}

export function readSystem(
  first: Line,
  typed: readonly Line[],
  sentence: readonly Line[],
  around: Surroundings,
): Problem {
  const unknowns = distinctBy(typed.flatMap(differentiated), ({ name }) => name);
  const group = typed.map((line) => withDefinitions(line, unknowns, around));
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
  const declared = readDirectives(around.formula, statedSigns(whole, unknown, around));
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
  const balances = group.map(
    (line) => sidesBalance(line, scope) ?? refuse('syntax', 'An operator here has nothing to act on.', line.span),
  );
  refuseHiddenUnknowns(whole, unknown, scope, declared, around);
  const matrix = balances.map((found) =>
    unknowns.map(
      (each) =>
        new Polynomial(
          coefficientsOf(found, each).map(({ constant }) => constant ?? refuseVarying(found, each, scope)),
        ),
    ),
  );
  const operator = determinant(matrix, Polynomial.ONE);
  if (operator.isZero()) {
    refuse(
      'system',
      'The system is singular: the determinant of its operators is zero, so it has no solution or else a whole function’s worth of them.',
      whole.span,
    );
  }
  const forcings = balances.map(({ form }) => form.rest.neg());
  const position = sentence.indexOf(first);
  const later = sentence.slice(position).filter((line) => !typed.includes(line));
  const given = guard(whole.span, () => conditionsAmong(sentence.slice(0, position), later, scope, around));
  const forcing = forcings.find((each) => !each.isZero()) ?? Func.ZERO;
  const core = {
    span: whole.span,
    variable,
    variableEvident: !!(stated ?? shown),
    operator: Factored.of(operator.monic()),
    forcing,
  };
  return assemble(
    { ...core, system: { matrix, forcings } },
    [unknown, ...unknowns.slice(1)],
    balances.map(({ sides }) => sides),
    given,
    declared,
  );
}

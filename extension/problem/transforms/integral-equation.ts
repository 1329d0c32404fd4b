// Equations with ∫₀ᵗ k(t − τ) y(τ) dτ: those of a loop with a capacitor, where k is constant, and those of convolution type.
import type { ExpPolynomial } from '../../algebra/functions/exp-polynomial';
import { Func } from '../../algebra/functions/func';
import { X } from '../../algebra/functions/variable';
import { range } from '../../algebra/numbers/integer';
import { Scalar } from '../../algebra/numbers/scalar';
import { withValues } from '../../algebra/numbers/substitution';
import { Polynomial } from '../../algebra/polynomials/polynomial';
import { findConditions } from '../../equation/conditions/read';
import { readDirectives } from '../../equation/directive';
import type { Reading } from '../../equation/equation';
import { evaluateForm } from '../../equation/exact/evaluate';
import { withLetters } from '../../equation/letters/definitions';
import { scopeFor } from '../../equation/letters/meanings';
import type { Line } from '../../equation/line';
import { resolve, resolveSides } from '../../equation/resolve';
import type { Scope } from '../../equation/scope';
import type { Surroundings } from '../../equation/surroundings';
import { survey } from '../../equation/survey';
import { takeLetter } from '../../latex/letter';
import { parse, parseChain } from '../../latex/parser';
import { solid, spanOf, Stream, textOf, token, type Token } from '../../latex/token';
import { letterOf, lettersIn, plainLetter, product, unwrap, type Letter, type Node } from '../../latex/tree';
import { statedBy } from '../classify';
import { linearCondition } from '../conditions';
import { balance, linearOrder } from '../linear';
import type { Condition, Posed } from '../problem';

/** P(D)y + response ∗ y = forcing. */
export interface IntegralEquation extends Reading, Posed {
  readonly kind: 'integral';
  readonly operator: Polynomial;
  readonly response: ExpPolynomial;
  readonly forcing: Func;
  readonly conditions: readonly Condition[];
}

interface Integral {
  /** The line, with a letter of ours in its place. */
  readonly tokens: readonly Token[];
  readonly body: Node;
  readonly variable: Letter;
  readonly dummy: Letter;
}

const PLACE = 'Xi';

/** The one integral of a line, if it runs from 0 to a letter. */
function integralIn(tokens: readonly Token[]): Integral | undefined {
  const start = tokens.findIndex(({ text }) => text === '\\int');
  const stream = new Stream(tokens);
  stream.position = start + 1;
  const bounds = new Map<string, Token[]>();
  for (let script; (script = stream.accept('_', '^'));) bounds.set(script.text, stream.argument());
  const variable = takeLetter(new Stream(bounds.get('^') ?? []));
  if (
    start < 0 ||
    !variable ||
    textOf(solid(bounds.get('_') ?? [])) !== '0' ||
    textOf(solid(bounds.get('^') ?? [])) !== variable.latex
  )
    return undefined;
  for (const from = stream.position; stream.peek();) {
    const end = stream.position;
    const dummy = stream.next()?.text === 'd' ? takeLetter(stream) : undefined;
    if (!dummy) continue;
    const whole = spanOf(tokens.slice(start, stream.position));
    const body = parse(tokens.slice(from, end), whole);
    return {
      tokens: [...tokens.slice(0, start), token('plain', `\\${PLACE}`, whole), ...stream.rest()],
      body,
      variable,
      dummy,
    };
  }
  return undefined;
}

/** The k of a body k(t − τ) y(τ). */
function responseOf(body: Node, inner: Scope, variable: Letter): ExpPolynomial | undefined {
  const {
    terms: [term, more],
    rest,
  } = evaluateForm(body, inner);
  const weight =
    term && !more && rest.isZero() && term.order === 0 && !term.at ? term.coefficient.onlyClosed : undefined;
  const response =
    weight && Func.elementary(withValues(new Map([[variable.name, X]]))(weight.at(Scalar.ZERO))).onlyClosed;
  const [t, tau] = [Scalar.parameter(variable.name), Scalar.parameter(inner.variable.name)];
  return weight && response?.at(t.sub(tau)).sub(weight.at(tau)).vanishes() ? response : undefined;
}

/** The function under the integral that is the unknown: the one that is differentiated, or that also stands outside. */
function unknownIn({ body, variable, dummy }: Integral, members: readonly Node[]): Letter | undefined {
  const [outside, inside] = [survey(members), survey([body])];
  const isInside = ({ name }: Letter) =>
    name !== variable.name && name !== dummy.name && inside.letters.some((letter) => letter.name === name);
  const called = outside.uses.filter(({ argument }) => letterOf(argument)?.name === variable.name);
  return [...outside.marks, ...called].map(({ letter }) => letter).find(isInside);
}

/** Undefined for a line that is no such equation. */
export function readIntegralEquation(typed: Line, around: Surroundings): IntegralEquation | undefined {
  const integral = integralIn(typed.tokens);
  const chain = integral && parseChain(integral.tokens);
  const [left, right, more] = chain?.relations[0] === '=' ? chain.members : [];
  const unknown = integral && left && right && !more ? unknownIn(integral, [left, right]) : undefined;
  if (!integral || !left || !right || !unknown) return undefined;
  const { variable, dummy } = integral;
  const declared = readDirectives(around.formula);
  const scope = scopeFor(
    { ...typed, chain: { members: [left, right], relations: ['='] }, survey: survey([left, right]) },
    unknown,
    variable,
    declared,
    around,
  );
  const inner = dummy.name === variable.name ? scope : { ...scope, variable: dummy, isBare: false };
  const body = resolve(integral.body, inner);
  const both = { ...scope, unknowns: new Set([unknown.name, PLACE]) };
  const sides = resolveSides([left, right], both);
  const form = balance(sides, both)?.form;
  const response = responseOf(body, inner, variable);
  if (
    !form ||
    !response ||
    form.terms.some(
      ({ at, coefficient, unknown: name, order }) => at || !coefficient.constant || (name === PLACE && order > 0),
    )
  )
    return undefined;
  const weight = (name: string, order: number) =>
    form.terms.find((term) => term.unknown === name && term.order === order)?.coefficient.constant ?? Scalar.ZERO;
  const typedConditions = findConditions(typed, unknown, scope, around, true);
  const word = (latex: string): Node => ({ kind: 'letter', letter: { ...plainLetter(''), latex }, span: typed.span });
  const shown = product(
    [word(`\\int_0^{${variable.latex}} `), integral.body, word(`\\,d${dummy.latex}`)].map((node) => ({
      node,
      joint: 'dot',
    })),
  );
  const members = sides.map((side) => unwrap(withLetters(side, new Map([[PLACE, shown]]))));
  const used = [variable, ...[...sides, body, ...typedConditions.flat()].flatMap(lettersIn)].filter(
    ({ name }) => name !== PLACE,
  );
  return {
    kind: 'integral',
    span: typed.span,
    variable,
    letters: new Map(used.map((letter) => [letter.name, letter])),
    members,
    unknown,
    unknowns: [unknown],
    typedEquations: [members],
    typedConditions,
    conditions: typedConditions.map((pair) => linearCondition(pair, scope)),
    operator: new Polynomial(range(linearOrder(form) + 1).map((order) => weight(unknown.name, order))),
    response: response.scale(weight(PLACE, 0)),
    forcing: form.rest.neg(),
    ...statedBy(declared),
  };
}

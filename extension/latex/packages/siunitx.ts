// Numbers and quantities of the siunitx package.
import { spacedTextOf, spanOf, token, type Token } from '../token';
import { readUnit, unknownUnit } from '../units';
import { BRACKETS, SIZES } from '../vocabulary';
import { keysOf, plainText, type Argument, type Call, type Command } from './declare';

const NUMBER = /^([-+]?)(\d*)(?:[.,](\d*))?(?:[eEdD]([-+]?\d+))?$/;
const UNCERTAIN = /\(|\+-|\\pm/;

/** Options that change only how a number or its unit is set. */
const LOOKS =
  /^(?:(?:per|exponent|fraction|group|output|print|inter|number|quantity|tight|bracket|detect|unit|text|math|scientific)-[a-z-]+|mode|color|locale|parse-numbers)$/;

function number(option: Argument, value: Argument, call: Call, unit: readonly Token[] = []): Token[] {
  const stranger = [...keysOf(option).keys()].find((key) => !LOOKS.test(key));
  if (stranger !== undefined) return call.refuse(`with the option “${stranger}” may print another number.`);
  if (keysOf(option).get('parse-numbers') === 'false') return call.write`{(${value})${unit}}`;
  const text = plainText(value).replace(/\\,/g, '');
  if (UNCERTAIN.test(text)) return call.refuse('holds a number with an uncertainty. Write the value alone.');
  const [whole, sign = '', digits = '', decimals = '', exponent] = NUMBER.exec(text) ?? [];
  if (!whole || (digits + decimals === '' && !exponent))
    return call.refuse(`cannot be read with “${text}” for its number.`);
  const mantissa = digits + decimals === '' ? '1' : `${digits || '0'}${decimals && `.${decimals}`}`;
  return call.write`${sign}{${mantissa}${exponent ? `\\cdot10^{${exponent}}` : ''}${unit}}`;
}

function unitToken(typed: Argument = []): Token[] {
  const text = spacedTextOf(typed);
  return [{ ...token('unit', '', spanOf(typed)), unit: readUnit(text) ?? unknownUnit(text) }];
}

export const SIUNITX: readonly Command[] = [
  { names: 'num', takes: 'om', prints: ([option, value], call) => number(option, value, call) },
  {
    names: 'SI',
    takes: 'omom',
    prints: ([option, value, before, unit], call) =>
      before ? call.refuse('with a unit before its number is not read.') : number(option, value, call, unitToken(unit)),
  },
  { names: 'si unit', takes: 'om', prints: ([, unit]) => unitToken(unit) },
  {
    names: 'ang',
    takes: 'om',
    prints: ([option, value], call) => number(option, value, call, unitToken(call.write`\\degree`)),
  },
  {
    // With two arguments in braces it is this package's, and otherwise a bracket of the physics package.
    names: 'qty quantity',
    takes: '',
    prints: (_, call) => {
      const { rest, write, refuse } = call;
      const { position } = rest;
      const [option, value, unit] = [rest.optional(), rest.between('{', '}'), rest.between('{', '}')];
      if (value && unit) return number(option, value, call, unitToken(unit));
      rest.position = position;
      rest.acceptAny(SIZES);
      const next = rest.peek()?.text ?? '';
      if (next === '{') return write`(${rest.argument()})`;
      return BRACKETS.has(next) || next === '|' ? [] : refuse('needs a bracket after it, or a number and a unit.');
    },
  },
];

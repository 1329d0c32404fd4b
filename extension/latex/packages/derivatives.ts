// The derivatives and differentials of the physics, derivative, diffcoeff, esdiff and commath packages.
import { solid, type Token } from '../token';
import { keysOf, plainText, shorthand, type Argument, type Call, type Command } from './declare';

interface Parts {
  readonly operand: Argument;
  readonly variable: Argument;
  readonly order: string;
  readonly point?: Argument;
  /** Whether the operand is printed after the fraction, with no brackets round it. */
  readonly isAppended?: boolean;
}

/** Whether a sum has a sign outside all its brackets. */
function isSum(tokens: Argument): boolean {
  let depth = 0;
  return solid(tokens ?? []).some(({ text }) => {
    depth += /^\\?[([{]$/.test(text) ? 1 : /^\\?[)\]}]$/.test(text) ? -1 : 0;
    return depth === 0 && (text === '+' || text === '-');
  });
}

function derivative({ operand, variable, order, point, isAppended }: Parts, call: Call): Token[] {
  if (/[,:]/.test(plainText(variable))) return call.refuse('has more here than one variable.');
  if (isAppended && isSum(operand))
    return call.refuse('prints this sum without brackets, so only its first term is seen to be differentiated.');
  if (point && call.rest.peek()?.text === '^') return call.refuse('with two limits is not read.');
  const fraction = call.write`\\frac{d^{${order || '1'}}${operand}}{d ${variable}^{${order || '1'}}}`;
  return point ? call.write`${fraction}|_{${point}}` : fraction;
}

/** The derivative package's keys that change only the look. */
const LOOKS = /^(?:fun|var|frac|misc|(?:style|scale|delims|sep)-[a-z-]+|switch-\/)$/;

function withKeys(option: Argument, call: Call, print: (order: string, keys: Map<string, string>) => Token[]): Token[] {
  const keys = keysOf(option);
  // Before version 1.0, the option was the order itself.
  if (/^\d+$/.test(plainText(option))) return print(plainText(option), new Map());
  const stranger = [...keys.keys()].find((key) => !LOOKS.test(key) && !/^(?:ord|order|switch-\*)$/.test(key));
  if (stranger !== undefined) return call.refuse(`with the option “${stranger}” is not read.`);
  return print(keys.get('order') ?? keys.get('ord') ?? '', keys);
}

const isOn = (keys: ReadonlyMap<string, string>, key: string) => keys.has(key) && keys.get(key) !== 'false';

/** diffcoeff's \diff*[n]{y}{x}[point], and esdiff's \diff*[n]{y}{x}{point}. */
const DIFF: Command = {
  names: 'diff difs difc',
  takes: '.**om/m',
  prints: ([, star, swap, order, first, , second], call) => {
    const [operand, variable] = swap ? [second, first] : [first, second];
    const { rest } = call;
    const braced = star && rest.raw?.text === '{' ? rest.between('{', '}') : undefined;
    // After an empty operand, what is in square brackets is the operand.
    const point = braced ?? (plainText(operand) && rest.raw?.text === '[' ? rest.optional() : undefined);
    if (point && !plainText(point).includes('=') && plainText(point).includes(plainText(variable)))
      return call.refuse('is followed by what could be a point or a factor. Add \\cdot for a factor.');
    return derivative({ operand, variable, order: plainText(order), point, isAppended: !!star && !braced }, call);
  },
};

export const DERIVATIVES: readonly Command[] = [
  {
    names: 'dv derivative',
    takes: '*omg',
    prints: ([, order, first, second], call) =>
      derivative({ operand: second && first, variable: second ?? first, order: plainText(order) }, call),
  },
  {
    names: 'odv',
    takes: '*om/m_',
    prints: ([star, option, operand, , variable, point], call) =>
      withKeys(option, call, (order, keys) => {
        const isAppended = !!star !== isOn(keys, 'switch-*') && !isOn(keys, 'fun');
        return derivative({ operand, variable, order, point, isAppended }, call);
      }),
  },
  DIFF,
  {
    names: 'od dod tod',
    takes: 'omm',
    prints: ([order, operand, variable], call) => derivative({ operand, variable, order: plainText(order) }, call),
  },
  {
    names: 'dd differential',
    takes: 'o',
    prints: ([option], call) => {
      const { rest, write } = call;
      const { position } = rest;
      // With an order, a function and a variable in braces it is a derivative, defined where we cannot see. As a differential it would be d2xt.
      const [order, operand, variable] = [1, 2, 3].map(() => rest.between('{', '}'));
      if (!option && variable && /^\d?$/.test(plainText(order)))
        return derivative({ operand, variable, order: plainText(order) }, call);
      rest.position = position;
      return option ? write`\\mathrm{d}^{${option}}` : write`\\mathrm{d}`;
    },
  },
  {
    names: 'odif',
    takes: '*om',
    prints: ([, option, variable], call) =>
      withKeys(option, call, (order) => call.write`\\mathrm{d}${order && `^{${order}}`} ${variable}`),
  },
  {
    names: 'dl',
    takes: '.o',
    prints: ([, order], { write, rest }) =>
      order ? write`\\mathrm{d}${rest.argument()}^{${order}}` : write`\\mathrm{d}`,
  },
  // LaTeX's own \d is an accent for text, so in a formula it has been defined anew, somewhere, as the differential.
  shorthand('dif d', '\\mathrm{d}'),
  shorthand('Dif', '\\mathrm{D}'),
  shorthand('dprime', '\\prime\\prime'),
  shorthand('trprime', '\\prime\\prime\\prime'),
];

/** Their options and further variables do not matter, since no partial equation is read. */
export const PARTIAL_DERIVATIVES: Command = {
  names: 'pdv pderivative partialderivative diffp difsp difcp pd dpd tpd',
  takes: '.**om/g',
  prints: ([, , , , first, , second], { write }) =>
    write`\\frac{\\partial ${second && first}}{\\partial ${second ?? first}}`,
};

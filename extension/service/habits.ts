// The look of the output: the user's settings, and where they say `auto`, what the document already does.
import type { Document } from '../document/model';
import { descendants } from '../latex/tree';
import type { Reading } from '../problem/problem';
import { PLAIN_LOOK, type Look } from '../render/style';
import type { Settings } from './protocol';

export type Habits = Omit<Look, 'form' | 'numbers'>;

/** The choice whose pattern the text holds most often. The first wins a tie. */
function commonest<T>(text: string, choices: readonly (readonly [T, RegExp])[], fallback: T): T {
  const counted = choices.map(([choice, pattern]) => [choice, text.match(pattern)?.length ?? 0] as const);
  return counted.reduce((best, next) => (next[1] > best[1] ? next : best), [fallback, 0] as const)[0];
}

const upright = (letter: string) =>
  String.raw`(?:\\(?:mathrm|text|operatorname)\s*\{\s*${letter}\s*\}|\\(?:mathrm|rm)\s+${letter}\}?)`;

export function documentHabits({ formulas }: Document): Habits {
  const text = formulas.map((formula) => formula.text).join('\n');
  const particular = commonest<Look['particular']>(
    text,
    [
      [{ subscript: 'p' }, /[a-z]_(?:p|\{p\})(?![a-z])/g],
      [{ subscript: 'P' }, /[xyu]_(?:P|\{P\})/g],
      [{ subscript: '\\mathrm{p}' }, new RegExp(String.raw`[a-z]_\{?${upright('p')}`, 'g')],
      ['Y', /(?<![A-Za-z\\])Y\s*\([xt]\)\s*&?\s*=/g],
      ['P.I.', /\bP\.\s?I\b/g],
    ],
    PLAIN_LOOK.particular,
  );
  const constant = (letter: string) =>
    [letter, new RegExp(String.raw`(?<![A-Za-z\\])${letter}_\{?[12]\b`, 'g')] as const;
  const prefers = (yes: RegExp, no: RegExp) =>
    commonest(
      text,
      [
        [false, no],
        [true, yes],
      ],
      false,
    );
  return {
    particular,
    constantLetter: commonest(text, [constant('c'), constant('C')], PLAIN_LOOK.constantLetter),
    uprightE: prefers(new RegExp(String.raw`${upright('e')}\s*\^`, 'g'), /(?<!\\rm |\\mathrm )e\s*\^/g),
    uprightD: prefers(new RegExp(String.raw`frac\s*\{\s*\{?${upright('d')}`, 'g'), /frac\s*\{\s*d/g),
    functionBrackets: prefers(
      /\\(?:sin|cos)\s*(?:\\left)?\([^-+()]*\)/g,
      /\\(?:sin|cos)\s*(?:\d|\\(?:omega|beta)|[a-z])/g,
    ),
  };
}

export function lookFor(settings: Settings, habits: Habits, { members, letters }: Reading): Look {
  const choose = (setting: Settings['upright'], habit: boolean) => (setting === 'auto' ? habit : setting === 'always');
  const decimals = members.some((member) =>
    descendants(member).some((node) => node.kind === 'number' && /\.\d*[1-9]/.test(node.digits)),
  );
  const { particularName, constantLetter } = settings;
  return {
    particular:
      particularName === 'auto' ? habits.particular : particularName === 'y_p' ? PLAIN_LOOK.particular : particularName,
    constantLetter:
      /^[A-Za-z]$/.test(constantLetter) && !/[Ddei]/.test(constantLetter) ? constantLetter : habits.constantLetter,
    uprightE: choose(settings.upright, habits.uprightE || letters.get('e')?.upright === true),
    uprightD: choose(settings.upright, habits.uprightD),
    functionBrackets: choose(settings.functionBrackets, habits.functionBrackets),
    form: settings.form,
    numbers:
      settings.numbers === 'decimal'
        ? 'rounded'
        : settings.numbers === 'auto' && decimals
          ? 'terminating'
          : 'fractions',
  };
}

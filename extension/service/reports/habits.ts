// The look of the output: the user's settings, and where they say `auto`, what the document already does.
import { mayHoldDerivative } from '../../latex/glance';
import { type Passage } from '../../outline/passage';
import { type Outline } from '../../outline/outline';
import type { Reading } from '../../equation/equation';
import { someNode, type Node } from '../../latex/tree';
import { PLAIN_LOOK, type Look } from '../../render/style';
import type { Settings } from '../protocol';

export type Habits = Omit<Look, 'form' | 'numbers' | 'digits' | 'mayRound'>;

/** The first is the default, and wins a tie. */
type Choices<T> = readonly [readonly [T, RegExp], ...(readonly [T, RegExp])[]];

/** The choice whose pattern the text holds most often. */
function commonest<T>(text: string, choices: Choices<T>): T {
  const counts = choices.map((choice) => text.match(choice[1])?.length ?? 0);
  return (choices[counts.indexOf(Math.max(...counts))] ?? choices[0])[0];
}

const upright = (letter: string) =>
  String.raw`(?:\\(?:mathrm|text|operatorname)\s*\{\s*${letter}\s*\}|\\(?:mathrm|rm)\s+${letter}\}?)`;

const HABITS: { readonly [K in keyof Habits]: Choices<Habits[K]> } = {
  particular: [
    [PLAIN_LOOK.particular, /(?<![a-z])[a-z]_(?:p|\{p\})(?![a-z])/g],
    [{ subscript: 'P' }, /[xyu]_(?:P|\{P\})/g],
    [{ subscript: '\\mathrm{p}' }, new RegExp(String.raw`[a-z]_\{?${upright('p')}`, 'g')],
    ['Y', /(?<![A-Za-z\\])Y\s*\([xt]\)\s*&?\s*=/g],
    ['P.I.', /\bP\.\s?I\b/g],
  ],
  constantLetter: [
    ['c', /(?<![A-Za-z\\])c_\{?[12]\b/g],
    ['C', /(?<![A-Za-z\\])C_\{?[12]\b/g],
  ],
  uprightE: [
    [false, /(?<!\\rm |\\mathrm )e\s*\^/g],
    [true, new RegExp(String.raw`${upright('e')}\s*\^`, 'g')],
  ],
  uprightD: [
    [false, /frac\s*\{\s*d/g],
    [true, new RegExp(String.raw`frac\s*\{\s*\{?${upright('d')}`, 'g')],
  ],
  functionBrackets: [
    [false, /\\(?:sin|cos)\s*(?:\d|\\(?:omega|beta)|[a-z])/g],
    [true, /\\(?:sin|cos)\s*(?:\\left)?\([^-+()]*\)/g],
  ],
};

const NO_LETTERS = /\\(?:begin\{array\}|text[a-z]*|label|begin|end)\s*\{[^{}]*\}|\\[a-zA-Z]+/g;

/** Where c is taken, the constants must be C₁ and C₂, which shows no habit. And the other way round. */
function withFreeConstants({ formulas }: Passage): string {
  const text = formulas.map((formula) => formula.text).join('\n');
  const equations = /[cC]_/.test(text) ? formulas.filter((formula) => mayHoldDerivative(formula.text)) : [];
  const letters = equations.map((formula) => formula.text.replace(NO_LETTERS, '')).join();
  const forced = [...(/c(?!_)/.test(letters) ? ['C_'] : []), ...(/C(?!_)/.test(letters) ? ['c_'] : [])];
  return forced.reduce((rest, name) => rest.replaceAll(name, ''), text);
}

export function documentHabits({ document, passages }: Outline): Habits {
  const text = document.formulas.map((formula) => formula.text).join('\n');
  return {
    particular: commonest(text, HABITS.particular),
    constantLetter: commonest(passages.map(withFreeConstants).join('\n'), HABITS.constantLetter),
    uprightE: commonest(text, HABITS.uprightE),
    uprightD: commonest(text, HABITS.uprightD),
    functionBrackets: commonest(text, HABITS.functionBrackets),
  };
}

/** `values` are those that the text gives to the reading's letters. */
export function lookFor(settings: Settings, habits: Habits, reading?: Reading, values?: readonly Node[]): Look {
  const { members = [], letters } = reading ?? {};
  const choose = (setting: Settings['upright'], habit: boolean) => (setting === 'auto' ? habit : setting === 'always');
  const decimals = [...members, ...(values ?? [])].some((member) =>
    someNode(member, (node) => node.kind === 'number' && /\.\d*[1-9]/.test(node.digits)),
  );
  const { particularName, constantLetter } = settings;
  return {
    particular:
      particularName === 'auto' ? habits.particular : particularName === 'y_p' ? PLAIN_LOOK.particular : particularName,
    constantLetter:
      /^[A-Za-z]$/.test(constantLetter) && !/[Ddei]/.test(constantLetter) ? constantLetter : habits.constantLetter,
    uprightE: choose(settings.upright, habits.uprightE || letters?.get('e')?.upright === true),
    uprightD: choose(settings.upright, habits.uprightD),
    functionBrackets: choose(settings.functionBrackets, habits.functionBrackets),
    form: settings.form,
    digits: settings.digits ?? PLAIN_LOOK.digits,
    mayRound: settings.numbers === 'auto' && settings.digits === null,
    numbers:
      settings.numbers === 'decimal' || (settings.digits !== null && settings.numbers !== 'exact')
        ? 'rounded'
        : settings.numbers === 'auto' && decimals
          ? 'terminating'
          : 'fractions',
  };
}

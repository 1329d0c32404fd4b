import type { OutputBlock, Insertion, Language, Source } from '../../extension/document/model';
import { insertBlocks } from '../../extension/document/writing/placement';
import { readDocument } from '../../extension/document/read';

export const tex = String.raw;

export function read(language: Language, text: string, rest: Partial<Source> = {}) {
  return readDocument({ language, text, ...rest });
}

/** The text of each formula, with its white space collapsed. */
export function bodies(language: Language, text: string, rest: Partial<Source> = {}) {
  return read(language, text, rest).formulas.map((formula) => formula.text.replace(/\s+/g, ' ').trim());
}

export function applied(text: string, insertion: Insertion) {
  return text.slice(0, insertion.offset) + insertion.text + text.slice(insertion.offset);
}

export const ONE_ROW: OutputBlock[] = [{ rows: [{ left: 'u', right: '= 1' }] }];

export const WORKING: OutputBlock[] = [
  { prose: ['1. Take 50% of #2 & a_b {c} ~ ^ \\ <d> *e* [f] | $3 − “α” … ', { math: 'D^2' }, 'th.'] },
  {
    rows: [
      { left: 'u', right: tex`= \frac{1}{D+1} x` },
      { left: '', right: '+ x^2' },
      { left: '[v]', right: tex`\approx 2` },
    ],
  },
  ...ONE_ROW,
];

/** The text after blocks are inserted for the formula that has the letter Q. */
export function withBlocks(language: Language, text: string, blocks = ONE_ROW, rest: Partial<Source> = {}) {
  const document = read(language, text, rest);
  const formula = document.formulas.find((each) => each.text.includes('Q'));
  if (!formula) throw new Error(`No formula with a Q in: ${text}`);
  return applied(text, insertBlocks(document, formula, blocks));
}

import type { Letter } from '../latex/tree';
import { GREEK } from '../latex/vocabulary';
import type { Label } from './model';

const CHARACTERS = new Map([...GREEK].map(([character, name]) => [name, character]));

/** A letter, or one of its derivatives. */
export function letterLabel({ name, latex }: Pick<Letter, 'name' | 'latex'>, order = 0): Label {
  const plain = name.replace(/[A-Za-z]+/g, (word) => CHARACTERS.get(word) ?? word);
  return order > 3
    ? { plain: `${plain}^(${order})`, latex: `${latex}^{(${order})}` }
    : { plain: plain + '′'.repeat(order), latex: latex + "'".repeat(order) };
}

export function joinedLabels(labels: readonly Label[]): Label {
  return { plain: labels.map(({ plain }) => plain).join(', '), latex: labels.map(({ latex }) => latex).join(', ') };
}

/** For a legend, whose LaTeX is text. */
export function entry(words: string, of?: Label): Label {
  return of ? { plain: `${words}: ${of.plain}`, latex: `${words}: $${of.latex}$` } : { plain: words, latex: words };
}

export const capitalised = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

import type { Prose } from '../document/model';

/** A sentence whose string slots are mathematics. */
export function prose(text: TemplateStringsArray, ...slots: readonly (string | Prose)[]): Prose {
  return text.flatMap((words, index): Prose => {
    const slot = slots[index] ?? [];
    return [...(words ? [words] : []), ...(typeof slot === 'string' ? [{ math: slot }] : slot)];
  });
}

export const displayed = (math: string): Prose => [{ math, isDisplayed: true }];

/** a, b and c. */
export function listed(items: readonly (string | Prose)[]): Prose {
  return items.flatMap((item, index) => [
    ...(index === 0 ? [] : [index === items.length - 1 ? ' and ' : ', ']),
    ...prose`${item}`,
  ]);
}

export function sentences(parts: readonly Prose[]): Prose {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index === 0 ? part : [' ', ...part]));
}

export function howOften(times: number): string {
  return ['once', 'twice', 'three times', 'four times'][times - 1] ?? `${times} times`;
}

export function multiplicityWord(multiplicity: number): string {
  return ['simple', 'double', 'triple'][multiplicity - 1] ?? `${multiplicity}-fold`;
}

/** For a terminal: mathematics between dollars. */
export function proseText(text: Prose): string {
  return text.map((part) => (typeof part === 'string' ? part : `$${part.math}$`)).join('');
}

/** A refusal may quote the user's text. The hover's font has little but ASCII. */
function asText(words: string): string {
  return words
    .replace(/[“”]/g, '"')
    .replace(/°/g, 'deg ')
    .replace(/[^ -~]|[\\{}$%]/g, ' ');
}

/** One formula, with the words as text. */
export function proseLatex(text: Prose): string {
  return text.map((part) => (typeof part === 'string' ? `\\text{${asText(part)}}` : part.math)).join('');
}

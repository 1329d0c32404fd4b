// Structure that is typed into the text itself: a title at the start of a line, and the letters of an exercise's parts.
import type { Landmark } from './model';

const MARGIN = String.raw`^[ \t>]{0,40}(?:(?:[-*+]|\d{1,3}[.)]|\\item)[ \t]+)?(?:\\(?:noindent|par|(?:small|med|big)skip)\b[ \t]*){0,3}`;
const EMPHASIS = String.raw`\*{1,3}|__?|<(?:b|strong)>|\\(?:text(?:bf|it|sc)|emph|underline)\{|\{\\(?:bf|it|em|sc)[a-z]*\s`;
const EMPHASISED = String.raw`(?:${EMPHASIS}){1,2}([^*_{}<$\n]{1,60})(?:\*{1,3}|__?|<\/[a-z]+>|\}+)`;
/** Up to three words and a number, before a colon or a full stop. */
const PLAIN = String.raw`(【[^】\n]{1,12}】|\p{L}{1,20}(?: \p{L}{1,20}){0,2}(?:[ ~]?\d[\d.]{0,8})?(?= ?[:：]|(?<=\d)\.|(?<=^[ \t]*\p{Lu}\p{L}*)\.\s))`;

const TITLE = new RegExp(`(${MARGIN})(?:${EMPHASISED}|${PLAIN})[ :：.]{0,3}`, 'gmu');
/** It is sought by its closing bracket, which is rare, and read backwards from there. */
const LETTER = /[)）](?=[\s~$\\*}]|\p{Script=Han})(?<=(?:^|[\s{}\]~*])([(（]?([a-z]|[ivx]{2,4}|\d{1,2})).)/gmu;

/** Candidates only: whether each is meant as a title or a label is for the outline to say. */
export function runningLandmarks(normalised: string): Landmark[] {
  const found: Landmark[] = [];
  const add = (kind: Landmark['kind'], start: number, end: number, title?: string) =>
    found.push({ kind, start, content: end, end, title });
  for (const { 0: whole, 1: margin = '', 2: emphasised, 3: plain, index } of normalised.matchAll(TITLE))
    add('title', index + margin.length, index + whole.length, emphasised ?? plain);
  for (const { 1: opening = '', 2: letter, index } of normalised.matchAll(LETTER))
    add('letter', index - opening.length, index + 1, letter);
  return found;
}

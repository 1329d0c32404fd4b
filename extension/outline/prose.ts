// Cuts text into words, and finds where its sentences and paragraphs end.
import { search } from '../document/text';
import type { Span } from '../latex/span';
import { cuesAmong } from './lexicon';
import { fold } from './lexicon/fold';
import { Words, type WordList } from './words';

const ACCENTED = String.raw`\\['\x60^"~](?:\{\\?\p{L}\}|\\?\p{L})|\\c[ {]c\}?|\\ss\b(?:\{\})?|(?<=\p{L})"[aous]|"[AOU](?=\p{Ll})`;
const WORD = String.raw`\p{Script=Han}|(?:[^\P{L}\p{Script=Han}]|\p{M}|${ACCENTED})+`;
const GROUP = String.raw`\{(?:[^{}]|\{[^{}]{0,200}\}){0,400}\}`;
/** Commands and roles whose argument is not read as part of the sentence. */
const UNREAD = String.raw`\\(?:label|[a-zA-Z]*ref|cite[a-z]*|begin|end|includegraphics|[hv]space|(?:text)?color|input|footnote)\*?(?:\[[^\]\n]*\])?${GROUP}|\{[a-z]+\}\x60[^\x60\n]*\x60|<\/?[a-z][^<>\n]*>|&[a-z]+;|\]\([^\s()]*\)|^[ \t]*:[\w-]+:.*`;
const STOP = String.raw`[.!?](?=[\s}*_)\\<]|$)|[。！？|&]`;

/** The groups are a word, a mark that may end a sentence, a blank line and a comma. */
const PIECE = new RegExp(
  String.raw`${UNREAD}|(${WORD})|\\(?:[a-zA-Z@]+|.)|(${STOP})|(\n[ \t>]*(?:\n[ \t>]*)+)|([,;，；])`,
  'gmu',
);
/** The words of a formula: what \text holds, and what is typed bare in a script that mathematics does not use. */
const TEXT_IN_FORMULA =
  /(\\(?:text[a-z]*|[mh]box|(?:short)?intertext)\s*\{)([^{}$]*)|[\p{Script=Han}\p{Script=Cyrillic}]+/gu;
const FULL_STOP = /(?<!\\right)\.(?:\s|\\[,;! ]|\\\\|\\(?:end|label|tag)\{[^}]*\}|\\right\.|\\nonumber)*$/;
const LONGEST_ENDING = 200;

export interface ReadProse extends WordList {
  /** Where each sentence but the last ends. */
  readonly stops: readonly number[];
  /** Where each paragraph but the first starts. */
  readonly paragraphs: readonly number[];
}

/** What is not prose: a formula, with its body, or hidden text. */
export interface Hole extends Span {
  readonly body?: Span;
}

const isSmallLetter = (code: number) => code >= 0x61 && code <= 0x7a;

class Reader {
  readonly words: string[] = [];
  readonly starts: number[] = [];
  readonly clauses: number[] = [];
  readonly paragraphs: number[] = [];
  /** For a full stop straight after a word, `word` is that word's index. */
  readonly marks: { readonly at: number; readonly word?: number }[] = [];

  constructor(private readonly text: string) {}

  /** `next` is what follows the stretch. Inside a formula only the words count. */
  read(start: number, end: number, next?: Hole, inFormula = false): void {
    const stretch = this.text.slice(start, end);
    let wordEnd = -1;
    for (let match, at = 0; (match = search(PIECE, stretch, this.readPlainWords(stretch, at, start)));) {
      const { 0: piece, 1: word, 2: stop, 3: blank, 4: comma } = match;
      at = match.index + piece.length;
      if (word) {
        this.words.push(fold(word));
        this.starts.push(start + match.index);
        wordEnd = at;
      } else if (inFormula) continue;
      else if (comma) this.clauses.push(this.words.length);
      else if (stop) {
        const word = stop === '.' && wordEnd === match.index ? this.words.length - 1 : undefined;
        // The last stop of i.e., or of z.B.
        if (word === undefined || stretch[match.index - 2] !== '.') this.marks.push({ at: start + at, word });
      } else if (blank) {
        this.paragraphs.push(start + at);
        // A display in a paragraph of its own, and the words that go on after one, are still in the sentence.
        const goesOn = at === stretch.length ? next?.body : /\p{Ll}/u.test(stretch.charAt(at));
        if (!goesOn) this.marks.push({ at: start + at });
      }
    }
  }

  /** Most words are small letters between two spaces, and need no pattern. Returns where the run of those ends. */
  private readPlainWords(stretch: string, at: number, origin: number): number {
    while (stretch.charAt(at) === ' ') {
      let end = at + 1;
      while (isSmallLetter(stretch.charCodeAt(end))) end++;
      if (end === at + 1 || stretch.charAt(end) !== ' ') break;
      this.words.push(stretch.slice(at + 1, end));
      this.starts.push(origin + at + 1);
      at = end;
    }
    return at;
  }

  readFormula({ start, end }: Span, after: number): void {
    const source = this.text.slice(start, end);
    for (const { 0: whole, 1: opening = '', index } of /[^ -[\]-~\s]/.test(source)
      ? source.matchAll(TEXT_IN_FORMULA)
      : [])
      this.read(start + index + opening.length, start + index + whole.length, undefined, true);
    if (FULL_STOP.test(source.slice(-LONGEST_ENDING))) this.marks.push({ at: after });
  }
}

/** The text is normalised, and the holes are in order. */
export function readProse(text: string, holes: readonly Hole[] = []): ReadProse {
  const reader = new Reader(text);
  let at = 0;
  for (const hole of holes) {
    if (hole.start < at) continue;
    reader.read(at, hole.start, hole);
    if (hole.body) reader.readFormula(hole.body, hole.end);
    at = hole.end;
  }
  reader.read(at, text.length);
  const { words, starts, clauses, paragraphs, marks } = reader;
  const cues = cuesAmong(words);
  const abbreviations = new Set(cues.filter(({ meaning }) => meaning === 'abbreviation').map(({ to }) => to - 1));
  const stops = marks.filter(({ word }) => word === undefined || !abbreviations.has(word)).map((mark) => mark.at);
  return { words, starts, cues, clauses, paragraphs, stops };
}

/** For a title or a name. */
export function wordsOf(text: string): Words {
  return new Words(readProse(text));
}

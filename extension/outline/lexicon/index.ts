// Finds the phrases of all the tables among a run of words.
import { groupBy, remembering } from '../../algebra/collections';
import { CHINESE } from './chinese';
import { ENGLISH } from './english';
import { fold } from './fold';
import { FRENCH } from './french';
import { GERMAN } from './german';
import { ITALIAN } from './italian';
import { OTHERS } from './others';
import { PORTUGUESE } from './portuguese';
import { RUSSIAN } from './russian';
import { SPANISH } from './spanish';
import type { Meaning, Table } from './table';

const LATIN: readonly Table[] = [ENGLISH, FRENCH, GERMAN, SPANISH, ITALIAN, PORTUGUESE];
/** Their words are in no other table by accident, so they count in any passage. */
const UNMISTAKABLE: readonly Partial<Table>[] = [RUSSIAN, CHINESE, OTHERS];

/** A word this short may mean something else in the next language, as “or” and “also” do. */
const LONGEST_FALSE_FRIEND = 4;

/** A phrase with a meaning, from word `from` up to word `to`. */
export interface Cue {
  readonly meaning: Meaning;
  readonly from: number;
  readonly to: number;
}

interface Phrase {
  readonly meaning: Meaning;
  readonly table: Partial<Table>;
  /** Folded, with their stars. */
  readonly words: readonly [string, ...string[]];
  /** Whether it counts in a passage in any language. */
  readonly anywhere: boolean;
}

function listed(entry: string): string[] {
  return entry.split(',').flatMap((phrase) => phrase.trim() || []);
}

export const CONNECTIVES: ReadonlySet<string> = new Set(LATIN.flatMap(({ connective }) => listed(connective)));

function phrasesOf(table: Partial<Table>): Phrase[] {
  return (Object.entries(table) as [Meaning, string][]).flatMap(([meaning, entry]) =>
    listed(entry).flatMap((phrase) => {
      const [first, ...rest] = fold(phrase).match(/\p{Script=Han}|[\p{L}*]+/gu) ?? [];
      const anywhere = UNMISTAKABLE.includes(table) || (table === ENGLISH && phrase.length > LONGEST_FALSE_FRIEND);
      return first ? [{ meaning, table, words: [first, ...rest], anywhere }] : [];
    }),
  );
}

function fits(pattern: string, word = ''): boolean {
  if (!pattern.startsWith('*')) return pattern.endsWith('*') ? word.startsWith(pattern.slice(0, -1)) : word === pattern;
  return pattern.endsWith('*') ? word.includes(pattern.slice(1, -1)) : word.endsWith(pattern.slice(1));
}

/** By their first two letters, or under a star. Built on first need. */
let index: Map<string, Phrase[]> | undefined;

const phrasesFrom = remembering(
  (word: string): readonly Phrase[] => {
    const keyOf = ({ words: [first] }: Phrase) => (first.startsWith('*') ? '*' : first.slice(0, 2));
    index ??= new Map(
      groupBy([...LATIN, ...UNMISTAKABLE].flatMap(phrasesOf), keyOf).map((group) => [keyOf(group[0]), group]),
    );
    return [...(index.get(word.slice(0, 2)) ?? []), ...(index.get('*') ?? [])].filter(({ words }) =>
      fits(words[0], word),
    );
  },
  (word) => word,
);

/** The cues among folded words, in order. Only those of the language that most of the words are in count, and the longer English ones. */
export function cuesAmong(words: readonly string[]): Cue[] {
  const found: { readonly phrase: Phrase; readonly from: number }[] = [];
  const known = new Map<Partial<Table>, number>();
  words.forEach((word, from) => {
    let counted: Partial<Table> | undefined;
    for (const phrase of phrasesFrom(word)) {
      if (!phrase.words.every((pattern, k) => k === 0 || fits(pattern, words[from + k]))) continue;
      found.push({ phrase, from });
      if (phrase.table !== counted) known.set(phrase.table, (known.get(phrase.table) ?? 0) + 1);
      counted = phrase.table;
    }
  });
  const most = Math.max(...LATIN.map((table) => known.get(table) ?? 0));
  return found
    .filter(({ phrase }) => phrase.anywhere || known.get(phrase.table) === most)
    .map(({ phrase, from }) => ({ meaning: phrase.meaning, from, to: from + phrase.words.length }));
}

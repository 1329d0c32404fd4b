// Finds the phrases of all the tables among a run of words.
import { concatMap, groupBy, remembering } from '../../algebra/collections';
import { CHINESE, CHINESE_WORDING } from './chinese';
import { ENGLISH, ENGLISH_WORDING } from './english';
import { fold } from './fold';
import { FRENCH, FRENCH_WORDING } from './french';
import { GERMAN, GERMAN_WORDING } from './german';
import { ITALIAN, ITALIAN_WORDING } from './italian';
import { OTHERS } from './others';
import { PORTUGUESE, PORTUGUESE_WORDING } from './portuguese';
import { RUSSIAN, RUSSIAN_WORDING } from './russian';
import { SPANISH, SPANISH_WORDING } from './spanish';
import { type Meaning, type Table, type Wording } from './table';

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
    concatMap(listed(entry), (phrase) => {
      const [first, ...rest] = fold(phrase).match(/\p{Script=Han}|[\p{L}*]+/gu) ?? [];
      const anywhere = UNMISTAKABLE.includes(table) || (table === ENGLISH && phrase.length > LONGEST_FALSE_FRIEND);
      return first ? [{ meaning, table, words: [first, ...rest], anywhere }] : [];
    }),
  );
}

function fits(pattern: string, word = ''): boolean {
  if (pattern.charAt(0) !== '*')
    return (
      word.charAt(0) === pattern.charAt(0) &&
      (pattern.endsWith('*') ? word.startsWith(pattern.slice(0, -1)) : word === pattern)
    );
  return pattern.endsWith('*') ? word.includes(pattern.slice(1, -1)) : word.endsWith(pattern.slice(1));
}

/** About how many different words a textbook has. */
const VOCABULARY = 10_000;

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
  VOCABULARY,
);

interface Found {
  readonly phrase: Phrase;
  readonly from: number;
}

function phrasesAmong(words: readonly string[]): Found[] {
  const found: Found[] = [];
  for (let from = 0; from < words.length; from++) {
    for (const phrase of phrasesFrom(words[from] as string)) {
      let k = 1;
      while (k < phrase.words.length && fits(phrase.words[k] as string, words[from + k])) k++;
      if (k === phrase.words.length) found.push({ phrase, from });
    }
  }
  return found;
}

/** How many words each table knows. */
function tally(found: readonly Found[]): Map<Partial<Table>, number> {
  const known = new Map<Partial<Table>, number>();
  found.forEach(({ phrase: { table }, from }, k) => {
    const last = k > 0 ? found[k - 1] : undefined;
    if (last?.from !== from || last.phrase.table !== table) known.set(table, (known.get(table) ?? 0) + 1);
  });
  return known;
}

function leaders(found: readonly Found[]): Partial<Table>[] {
  const known = tally(found);
  const most = Math.max(...LATIN.map((table) => known.get(table) ?? 0));
  return LATIN.filter((table) => known.get(table) === most);
}

/** So many of a passage's first words keep their language, whatever is written after them. */
const OPENING = 12;

/**
 * The cues among folded words, in order. Only those of the language that most of the words are in count, those of the one
 * that they clearly open in, and the longer English ones.
 */
export function cuesAmong(words: readonly string[]): Cue[] {
  const found = phrasesAmong(words);
  const opening = words.length > OPENING ? leaders(found.filter(({ from }) => from < OPENING)) : [];
  const tables = [...leaders(found), ...(opening.length === 1 ? opening : [])];
  return found
    .filter(({ phrase }) => phrase.anywhere || tables.includes(phrase.table))
    .map(({ phrase, from }) => ({ meaning: phrase.meaning, from, to: from + phrase.words.length }));
}

/** The first wins a tie. */
const WORDINGS: readonly (readonly [Partial<Table>, Wording])[] = [
  [ENGLISH, ENGLISH_WORDING],
  [FRENCH, FRENCH_WORDING],
  [GERMAN, GERMAN_WORDING],
  [SPANISH, SPANISH_WORDING],
  [ITALIAN, ITALIAN_WORDING],
  [PORTUGUESE, PORTUGUESE_WORDING],
  [RUSSIAN, RUSSIAN_WORDING],
  [CHINESE, CHINESE_WORDING],
];

/** A table that knows a smaller share of a text's words knows them by accident. */
const LEAST_SHARE = 0.2;

/** That of the language which some folded words are in, if there is a table for it. */
export function wordingOf(words: readonly string[]): Wording | undefined {
  const found = phrasesAmong(words);
  const [known, telling] = [tally(found), tally(found.filter(({ phrase }) => phrase.meaning !== 'common'))];
  const count = (table: Partial<Table>) => known.get(table) ?? 0;
  const [best] = WORDINGS.filter(([table]) => telling.has(table)).sort(([a], [b]) => count(b) - count(a));
  const least = LEAST_SHARE * (best?.[0] === CHINESE ? words.length / 2 : words.length);
  return best && count(best[0]) >= least ? best[1] : undefined;
}

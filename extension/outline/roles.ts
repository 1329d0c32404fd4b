// What a name or a title says that a block is.
import { remembering } from '../algebra/collections';
import { range } from '../algebra/numbers/integer';
import type { Landmark } from '../document/model';
import { LIST, TABLE } from '../document/tex/structure';
import type { Block, Role } from './block';
import { cuesAmong } from './lexicon';
import { fold } from './lexicon/fold';
import type { Meaning } from './lexicon/table';
import { wordsOf } from './prose';

/** In the order in which they decide: `exsol` is a solution. */
const ROLES: readonly (readonly [Meaning, Role])[] = [
  ['answer', 'solution'],
  ['proof', 'proof'],
  ['example', 'example'],
  ['exercise', 'exercise'],
  ['theorem', 'theorem'],
  ['remark', 'remark'],
];
const TITLES = ROLES.map(([meaning]) => meaning);

/** The environments of LaTeX and its packages. One with no role only lays out what it holds. */
const KNOWN: readonly (readonly [RegExp, Role | undefined])[] = [
  [LIST, 'list'],
  [/^(?:questions|(?:sub){0,2}parts)$/, 'list'],
  [/choices?$|checkboxes$|^selectAll$/i, 'choices'],
  [TABLE, 'table'],
  [/^frame$/, 'frame'],
  [
    /^(?:subequations|center|flush(?:left|right)|minipage|multicols|samepage|columns?|quot(?:e|ation)|table|small|footnotesize|spacing|overprint|(?:only|uncover|visible)env|dgroup|grid.*|tab-set)\*?$/,
    undefined,
  ],
];

/** A part of a name this long is a word, and no accident as the `ex` of `vertex` is. */
const SHORTEST_PART = 5;
const LONGEST_NAME = 40;

const roleOfWord = (word: string) =>
  ROLES.find(([meaning]) => cuesAmong([word]).some((cue) => cue.meaning === meaning))?.[1];

/** The roles in one word, or in two that are written as one. */
function rolesIn(word: string): (Role | undefined)[] {
  const halves = range(Math.min(word.length, LONGEST_NAME)).flatMap((k) => {
    const parts = [word.slice(0, k), word.slice(k)];
    const roles = parts.map(roleOfWord);
    const isCompound = roles.every(Boolean) || parts[0] === 'my' || /^(?:box|env)$/.test(parts[1] ?? '');
    return roles.filter((_, side) => isCompound || (parts[side] ?? '').length >= SHORTEST_PART);
  });
  return [roleOfWord(word), ...halves];
}

/** Of `solutionorbox`, `myExample`, `prf:theorem` or Quarto's `exr-beats`. */
const roleOfName = remembering(
  (name: string): Role | undefined => {
    const words = name.replace(/^(ex[rm]|sol|thm)-.*/, '$1').match(/\p{Lu}?\p{Ll}+|\p{L}+/gu) ?? [];
    const found = words.map(fold).flatMap(rolesIn);
    return ROLES.find(([, role]) => found.includes(role))?.[1];
  },
  (name) => name,
);

/** `strict` asks for a title that is nothing more than its kind and number. A `step` heads a part of a solution. */
export function roleOfTitle(title: string, strict = false): Role | 'step' | undefined {
  const [head = ''] = title.replace(/^(?:<[^<>]*>|[^\p{L}\\])+/u, '').split(/[:：.(（–—$\d]| - /);
  const words = titleWords(head).past('qualifier');
  const role = ROLES.find(([meaning]) => words.opensWith(meaning))?.[1];
  const isBare = words.isOnly('qualifier', 'step', ...TITLES);
  if (words.opensWith('step')) return isBare ? 'step' : undefined;
  // “Solutions of linear equations” is a topic.
  if (role === 'solution') return isBare || words.has('exercise', 'example') || /ref\b/.test(title) ? role : undefined;
  if (words.has('answer') && isBare) return 'solution';
  if (role) return isBare || !strict ? role : undefined;
  return !strict && words.opensWith('solve') && /\$|\\\(/.test(title) ? 'exercise' : undefined;
}

const titleWords = remembering(wordsOf, (title) => title);

/** `declared` is what the environment's definition prints. Undefined for one that only lays out what it holds. */
export function roleOfBox({ name = '', title }: Landmark, declared: string | undefined): Role | undefined {
  const titled = title === undefined ? undefined : roleOfTitle(title);
  const known = KNOWN.find(([pattern]) => pattern.test(name));
  if (known) return known[1] === 'frame' && (titled === 'solution' || titled === 'step') ? 'solution' : known[1];
  const printed = declared ? ROLES.find(([meaning]) => titleWords(declared).first(4).has(meaning))?.[1] : undefined;
  const named = printed ?? roleOfName(name);
  const isVague = named === undefined || named === 'remark' || named === 'proof';
  return (isVague && titled !== 'step' ? titled : undefined) ?? named ?? 'box';
}

/** `\exampleref` and `\exercisename` open nothing. */
const MENTION = /ref$|name$|style$|count|skip$|sep$|mark$|true$|false$|^(?:print|show|hide|no|if|the|set|use)/i;

export function roleOfCommand({ name = '' }: Landmark): Role | undefined {
  const role = MENTION.test(name) ? undefined : roleOfName(name);
  return role === 'solution' || role === 'example' || role === 'exercise' ? role : undefined;
}

/** The number in a title, such as the 2.3 of “Exercise 2.3”. The points of an exam's question and the height of a box are none. */
export function numberOf({ landmark }: Block): string | undefined {
  if (landmark?.kind === 'item' && /question$/.test(landmark.name ?? '')) return undefined;
  return /(?<![\w:.-])\d+(?:\.\d+)*(?!\.?\d| ?(?:in|cm|mm|pt|em|ex)\b)/.exec(
    landmark?.title?.split(/\$|\\\(|\\[a-z]*ref/)[0] ?? '',
  )?.[0];
}

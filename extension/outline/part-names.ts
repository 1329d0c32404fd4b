// What the parts of an exercise are called.
import { lineageOf, type Block } from './block';
import { labelOf, type Counting } from './letters';

const TYPED = /(?<![\\\w])(?:\d+|[a-z]|[ivx]+)(?!\w)/i;
const BY_COMMAND: Readonly<Record<string, Counting>> = { question: '1', part: 'a', subpart: 'i', task: 'a' };
const BY_COUNTER: Readonly<Record<string, Counting>> = { arabic: '1', alph: 'a', roman: 'i', '1': '1', a: 'a', i: 'i' };
const BY_DEPTH: readonly Counting[] = ['1', 'a', 'i'];

const isNumbered = ({ landmark }: Block) => /enum/.test(landmark?.name ?? '');

/** How LaTeX counts an item: by its command, by the options of its list, or by how deep that lies. */
function countingOf({ landmark, parent }: Block): Counting | undefined {
  const own = BY_COMMAND[landmark?.name?.replace(/^bonus|titled/g, '') ?? ''];
  if (own || !parent || !isNumbered(parent)) return own;
  const options = parent.landmark?.title ?? '';
  if (/resume|start/.test(options)) return undefined;
  const [, counter = '', sample = ''] = /\\(arabic|alph|roman)|(?<![\w\\=.])([1ai])(?!\w)/.exec(options) ?? [];
  return BY_COUNTER[counter || sample] ?? BY_DEPTH[lineageOf(parent).filter(isNumbered).length - 1];
}

/** The letter or number that is typed for an item. The option of \part is its points. */
export function typedLabel({ landmark }: Block): string | undefined {
  return /^(?:item|task|)$/.test(landmark?.name ?? '') ? TYPED.exec(landmark?.title ?? '')?.[0] : undefined;
}

/** The label that an item is printed with, in brackets. An item of a list with bullets has none. */
export function partLabel(part: Block): string | undefined {
  const [typed, { ordinal }] = [typedLabel(part), part];
  const counting = typed ? undefined : countingOf(part);
  const label = typed ?? (counting && ordinal ? labelOf(ordinal, counting) : undefined);
  return label && `(${label})`;
}

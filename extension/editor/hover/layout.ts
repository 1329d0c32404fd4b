// Sets a hover's entries, as many as VS Code shows without scrolling.
import type { Hover } from '../../service/protocol';
import { INSERT_COMMANDS, SHOW_DERIVATION } from '../commands/ids';
import type { Target } from '../target';
import type { Picture } from '../worker/contracts';
import { commandLink, image, plain } from './markdown';

type Entry = Hover['entries'][number];

export interface Typeset {
  readonly entry: Entry;
  /** Absent for an entry that is too large for a hover. */
  readonly pictures?: readonly Picture[];
}

/** In pixels: the height at which a hover starts to scroll in a small window, less its padding. */
const ROOM = 240;
/** A line of text, as a multiple of the size of its font. */
const LINE = 1.4;
/** What a line holds below an image, and the space between two entries. */
const [DESCENT, GAP] = [5, 8];

/** Tighter than a new paragraph. */
const LINE_BREAK = '  \n';
const DOT = '\u00a0· ';

function heightOf({ entry, pictures }: Typeset, fontSize: number): number {
  const line = LINE * fontSize;
  const rows = pictures?.reduce((sum, { height }) => sum + Math.max(line, height + DESCENT), 0) ?? line;
  return GAP + (entry.label ? line : 0) + rows;
}

/** The entries that are needed, and then the others by rank while there is room. */
function fitting(all: readonly Typeset[], room: number, fontSize: number): Typeset[] {
  const kept = new Set<Typeset>();
  const rankOf = ({ entry }: Typeset) => entry.rank ?? 0;
  for (const each of all.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const height = heightOf(each, fontSize);
    if (rankOf(each) > 0 && (height > room || !each.pictures)) continue;
    kept.add(each);
    room -= height;
  }
  return all.filter((each) => kept.has(each));
}

export function plotLink({ hasPlot }: Hover, target: Target): string[] {
  return hasPlot ? [commandLink('Show plot', SHOW_DERIVATION, { ...target, plot: true })] : [];
}

/** Each answer has the link that inserts it beside its name, and the first line has those of the derivation. */
export function hoverMarkdown(hover: Hover, all: readonly Typeset[], target: Target, fontSize: number): string {
  const insertion = (wanted: string | undefined, text: string) =>
    hover.offers
      .filter(({ what }) => what === wanted)
      .map(({ what, title }) => commandLink(text, INSERT_COMMANDS[what], target, title));
  const showing = (text: string) => commandLink(text, SHOW_DERIVATION, target);
  const whole = fitting(all, ROOM, fontSize);
  const shown = whole.length === all.length ? whole : fitting(all, ROOM - LINE * fontSize - GAP, fontSize);
  const paragraphs = shown.map(({ entry: { label, rows, kind }, pictures }, k) => {
    const first =
      k > 0 || hover.isUnsolved
        ? []
        : [showing('Show derivation'), ...insertion('derivation', 'Insert derivation'), ...plotLink(hover, target)];
    const heading = [...(label ? [`**${plain(label)}**`] : []), ...first, ...insertion(kind, 'Insert')].join(DOT);
    const body = pictures?.map(({ address }, index) => image(rows[index] ?? label, address));
    return [...(heading ? [heading] : []), ...(body ?? [showing('Show it in the preview')])].join(LINE_BREAK);
  });
  return [
    ...paragraphs,
    ...(hover.hint ? [`**Hint**${LINE_BREAK}${plain(hover.hint)}`] : []),
    ...(shown.length < all.length ? [showing('More in the preview')] : []),
  ].join('\n\n');
}

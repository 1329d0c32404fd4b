// The structure that Markdown's blocks give a file.
import { search } from '../text';
import type { Token } from 'markdown-it';
import type { Landmark } from '../model';
import type { Blocks } from './blocks';
import { fenceName } from './fences';

/** Lists and tables take the names of their LaTeX counterparts. */
const BOXES: ReadonlyMap<string, string> = new Map([
  ['ordered_list_open', 'enumerate'],
  ['bullet_list_open', 'itemize'],
  ['table_open', 'tabular'],
]);

const MKDOCS = /(?:!!!|\?\?\?\+?|===) +([\w-]*)[^"]*(?:"(.*)")?/;
/** Obsidian's callouts. GitHub's alerts have the same form, but no title, and only these names. */
const CALLOUT = /[ \t>]*\[!(?!(?:note|tip|important|warning|caution)\] *$)([\w-]+)\][+-]? *(.*)/imy;
const TITLE_ATTRIBUTE = /(?:title|name)="([^"]*)"/;
const DETAILS = /<details\b[^<>]*>\s*(?:<summary\b[^<>]*>([^]{0,200}?)<\/summary>)?|<\/details>/g;
/** sphinx-exercise may open a box with one directive and close it with another. */
const GATE = /-(start|end)$/;

function titleOf(info: string): string | undefined {
  return TITLE_ATTRIBUTE.exec(info)?.[1] ?? (info.replace(/^\{[^}]*\}|^\S+/, '').trim() || undefined);
}

/** Boxes whose ends are yet to come. */
class OpenBoxes {
  private readonly open: Landmark[] = [];

  constructor(
    private readonly found: Landmark[],
    private readonly textEnd: number,
  ) {}

  begin(start: number, content: number, name: string, title?: string): void {
    const box: Landmark = { kind: 'box', start, content, end: this.textEnd, name, title };
    this.open.push(box);
    this.found.push(box);
  }

  end(offset: number): void {
    const box = this.open.pop();
    if (box) box.end = offset;
  }
}

/** A display that is not indented ends a numbered list, though the author counts on after it. Such lists are one. */
class Numbering {
  private list?: Landmark;
  private last = 0;
  private resumed = false;

  constructor(private readonly textEnd: number) {}

  /** Follows the tokens, and tells whether this one opens a list that goes on with an earlier one. */
  resumes({ type, level, info }: Token, next: Token | undefined, start: number): boolean {
    if (type === 'list_item_open' && level === 1 && info) this.last = Number(info);
    const opens = type === 'ordered_list_open' && level === 0;
    if (opens && this.list && Number(next?.info) === this.last + 1) {
      [this.list.end, this.resumed] = [this.textEnd, true];
      return true;
    }
    if (opens || (level === 0 && (type === 'heading_open' || type === 'hr' || type === 'fence_close'))) {
      if (this.list && this.resumed) this.list.end = start;
      [this.list, this.resumed] = [undefined, false];
    }
    return false;
  }

  note(list: Landmark, { type, level }: Token): void {
    if (type === 'ordered_list_open' && level === 0) this.list = list;
  }
}

export function addLandmarks({ text, tokens, fences, startOf }: Blocks, found: Landmark[]): void {
  const boxes = () => new OpenBoxes(found, text.length);
  const [fenced, gated, indented, details] = [boxes(), boxes(), boxes(), boxes()];
  const numbering = new Numbering(text.length);
  tokens.forEach((token, index) => {
    const { type, map, tag, info } = token;
    if (!map) return;
    const [start, end] = [startOf(map[0]), Math.min(text.length, startOf(map[1]) - 1)];
    const [box, fence] = [BOXES.get(type), fences.get(map[0])];
    if (numbering.resumes(token, tokens[index + 1], start)) return;
    if (box) {
      const landmark: Landmark = { kind: 'box', start, content: start, end, name: box };
      found.push(landmark);
      numbering.note(landmark, token);
    } else if (type === 'blockquote_open') {
      const [head, name, title] = search(CALLOUT, text, start) ?? [];
      if (head)
        found.push({ kind: 'box', start, content: start + head.length, end, name, title: title?.trim() || undefined });
    } else if (type === 'list_item_open') found.push({ kind: 'item', start, content: start, end: start, title: info });
    else if (type === 'tr_open') found.push({ kind: 'row', start, content: start, end: start });
    else if (type === 'hr') found.push({ kind: 'rule', start, content: end, end });
    else if (type === 'heading_open')
      found.push({
        kind: 'heading',
        start,
        content: end,
        end,
        level: +tag.slice(1),
        title: tokens[index + 1]?.content,
      });
    else if (type === 'admonition') {
      const [, name = '', title] = MKDOCS.exec(text.slice(start, end)) ?? [];
      indented.begin(start, end, name, title);
    } else if (type === 'admonition_close') indented.end(end);
    else if (type.startsWith('fence') && fence?.kind === 'prose' && fence.info) {
      const name = fenceName(fence.info);
      const gate = GATE.exec(name)?.[1];
      if (type === 'fence_close') {
        if (!gate) fenced.end(start);
      } else if (gate === 'end') gated.end(start);
      else (gate ? gated : fenced).begin(start, end, name.replace(GATE, ''), titleOf(fence.info));
    }
  });
  for (const { 0: whole, 1: title, index } of text.matchAll(DETAILS)) {
    if (whole.startsWith('</')) details.end(index);
    else details.begin(index, index + whole.length, 'details', title);
  }
}

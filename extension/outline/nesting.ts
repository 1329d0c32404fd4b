// Nests a document's landmarks into blocks.
import { wordsOf } from './prose';
import type { Document, Landmark } from '../document/model';
import { formulasIn } from '../document/read';
import { lineEnd, lineStart, search } from '../document/text';
import { blocksIn, type Block, type Role } from './block';
import { countingOf, ordinalOf, standsApart, type Counting } from './letters';
import { roleOfBox, roleOfCommand, roleOfTitle } from './roles';

/** A block with no end of its own lasts until the next of its rank or a smaller one. Headings have their levels. */
const RANKS = { bounded: 0, item: 0.5, rule: 7, title: 8, solution: 9, letters: 10 } as const;
const DEEPEST = 64;
/** How many landmarks ahead a letter's successor is looked for. */
const LOOKAHEAD = 40;
const BARE_NUMBER = /^\d{1,3}[.)]? ?$/;
const BLANK_LINE = /\n[ \t]*\n|$/g;

interface Open {
  readonly block: Block;
  readonly rank: number;
  /** For a list of letters. */
  readonly counting?: Counting;
}

export interface Structure {
  readonly root: Block;
  /** Where a sentence cannot go on, in order: the edges of blocks, titles, rules and cells. */
  readonly edges: readonly number[];
}

/** `text` is the document's, normalised. */
export function nest(document: Document, text: string): Structure {
  return new Nester(document, text).run();
}

class Nester {
  private readonly root: Block;
  private readonly stack: Open[];
  private readonly edges: number[] = [];
  private index = 0;

  constructor(
    private readonly document: Document,
    private readonly text: string,
  ) {
    this.root = { role: 'document', start: 0, end: text.length + 1, children: [] };
    this.stack = [{ block: this.root, rank: RANKS.bounded }];
  }

  run(): Structure {
    for (const landmark of this.document.landmarks) {
      while (this.top.block.end <= landmark.start && this.stack.length > 1) this.stack.pop();
      this.read(landmark);
      this.index++;
    }
    const edges = [...this.edges, ...blocksIn(this.root).flatMap(({ start, end }) => [start, end])];
    return { root: this.root, edges: edges.sort((a, b) => a - b) };
  }

  private get top(): Open {
    return this.stack.at(-1) as Open;
  }

  /** The blocks that are open within the innermost that has an end of its own, with that one first. */
  private get reachable(): Open[] {
    return this.stack.slice(this.stack.findLastIndex(({ rank }) => rank === RANKS.bounded));
  }

  private ahead(count: number): readonly Landmark[] {
    return this.document.landmarks.slice(this.index + 1, this.index + 1 + count);
  }

  private open(role: Role, start: number, rank: number, rest: Partial<Block> = {}, counting?: Counting): void {
    if (this.stack.length > DEEPEST) return;
    const parent = this.top.block;
    const block = { role, start, parent, children: [], ...rest, end: Math.min(rest.end ?? Infinity, parent.end) };
    parent.children.push(block);
    this.stack.push({ block, rank, counting });
  }

  private closeWhile(offset: number, test: (open: Open) => boolean): void {
    for (; this.top.rank !== RANKS.bounded && test(this.top); this.stack.pop()) this.top.block.end = offset;
  }

  private closeFrom(rank: number, offset: number): void {
    this.closeWhile(offset, (open) => open.rank >= rank);
  }

  private hasFormula(start: number, end: number): boolean {
    return formulasIn(this.document.formulas, { start, end }).length > 0;
  }

  private read(landmark: Landmark): void {
    switch (landmark.kind) {
      case 'box':
        return this.box(landmark);
      case 'command':
        return this.command(landmark);
      case 'heading':
        return this.heading(landmark);
      case 'title':
        return this.title(landmark);
      case 'item':
      case 'row':
        return this.item(landmark);
      case 'letter':
        return this.letter(landmark);
      case 'rule':
        return this.rule(landmark);
      case 'cell':
        this.edges.push(landmark.start);
    }
  }

  private bounded(role: Role, landmark: Landmark): void {
    if (role === 'exercise' || role === 'example' || role === 'theorem') this.closeFrom(RANKS.title, landmark.start);
    this.open(role, landmark.start, RANKS.bounded, { landmark, end: landmark.end });
  }

  /** A frame may have its title inside it, and so may a callout that holds a solution. */
  private titled(box: Landmark): Landmark {
    const [next] = this.ahead(1);
    if (box.name === 'frame' && next?.name === 'frametitle') return { ...box, title: next.title };
    const { title = '', content = 0 } = next ?? {};
    const isHeaded = next?.kind === 'heading' && !box.title && next.start < box.end && next.start - box.content < 3;
    return isHeaded && !/\d/.test(title) && roleOfTitle(title) === 'solution' ? { ...box, title, content } : box;
  }

  private box(given: Landmark): void {
    const landmark = this.titled(given);
    const role = roleOfBox(landmark, this.document.environmentTitles.get(landmark.name ?? ''));
    if (!role) return;
    this.bounded(role, landmark);
    // In LaTeX a row is marked where it ends.
    if (role === 'table' && this.document.language === 'latex') this.open('row', landmark.start, RANKS.item);
  }

  /** `\solution{…}` holds its text, and `\solution` or `\exercise{Title}` heads it. */
  private command(landmark: Landmark): void {
    const role = roleOfCommand(landmark);
    if (!role) return;
    const holdsText =
      this.hasFormula(landmark.start, landmark.end) || (role === 'solution' && landmark.end > landmark.content);
    if (holdsText) this.bounded(role, { ...landmark, title: undefined });
    else this.headed(role, landmark, role === 'solution' ? RANKS.solution : RANKS.title);
  }

  private heading(landmark: Landmark): void {
    const { title = '', level = 1, start, content } = landmark;
    const role = roleOfTitle(title);
    // The heading of an exercise may run on into its formula.
    if (role !== 'exercise') this.edges.push(content);
    const inSolution = this.reachable.some(({ block, rank }) => block.role === 'solution' && rank < level);
    const inBox =
      this.top.rank === RANKS.bounded && this.top.block.landmark && start - this.top.block.landmark.content < 3;
    if (role === 'step' || (inBox && !role) || (inSolution && !role && /\p{L}{3}/u.test(title))) this.edges.push(start);
    else this.headed(role ?? 'section', landmark, level);
  }

  private title(landmark: Landmark): void {
    const { title = '', start } = landmark;
    const role = /^\p{Ll}/u.test(title)
      ? undefined
      : this.numbersExercise(landmark)
        ? 'exercise'
        : roleOfTitle(title, true);
    if (role === 'step' || role === 'remark') this.edges.push(start);
    else if (role === 'solution' || role === 'proof')
      this.headed(role, landmark, this.answersOnePart() ? RANKS.letters + 1 : RANKS.solution);
    else if (role) this.headed(role, landmark, RANKS.title);
  }

  /** A bare number is the title of an exercise if a task follows it, and then the title of a solution. */
  private numbersExercise({ title = '', content }: Landmark): boolean {
    if (!BARE_NUMBER.test(title)) return false;
    const next = this.ahead(LOOKAHEAD).find(
      ({ kind, title: other = '' }) =>
        kind === 'heading' || (kind === 'title' && (BARE_NUMBER.test(other) || roleOfTitle(other, true))),
    );
    const task = wordsOf(this.text.slice(content, lineEnd(this.text, content)));
    return roleOfTitle(next?.title ?? '', true) === 'solution' && task.has('solve', 'request', 'solving');
  }

  /** Whether the lettered parts of an exercise each have a solution of their own. */
  private answersOnePart(): boolean {
    const list = this.reachable.findLast(({ counting }) => counting);
    const [previous, current] = [list?.block.children.at(-2), list?.block.children.at(-1)];
    if (!list?.counting || !current) return false;
    const next = this.ahead(LOOKAHEAD).find(({ kind }) => kind === 'letter' || kind === 'heading');
    const goesOn = next?.kind === 'letter' && ordinalOf(next.title ?? '', list.counting) === (current.ordinal ?? 0) + 1;
    return goesOn || !!previous?.children.some(({ role }) => role === 'solution');
  }

  private headed(given: Role, landmark: Landmark, rank: number): void {
    const { start, title = '' } = landmark;
    const solution = this.reachable.findLast(({ block }) => block.role === 'solution');
    const isNumbered = /\d|ref\b/.test(title);
    // “Final answer” goes on with a solution, and does not start another.
    if (given === 'solution' && solution && !isNumbered && rank <= RANKS.letters) return void this.edges.push(start);
    const inKey =
      solution?.block.landmark?.kind === 'heading' && solution.rank < rank && !solution.block.children.length;
    const isAnswer =
      isNumbered && (given === 'exercise' || given === 'section') && (inKey || this.followsAnswer(solution, rank));
    this.closeFrom(rank, start);
    this.open(isAnswer ? 'solution' : given, start, rank, { landmark });
  }

  /** Whether it comes, under a heading such as “Solutions”, after another numbered answer of its rank. */
  private followsAnswer(innermost: Open | undefined, rank: number): boolean {
    return innermost?.rank === rank && innermost.block.parent?.role === 'solution';
  }

  private item(landmark: Landmark): void {
    const { start, name = '' } = landmark;
    const isQuestion = name.endsWith('question');
    const { role } = this.reachable[0]?.block ?? this.root;
    // Outside the exam class's lists, \part divides a book.
    if (name === 'part' && role !== 'list') return this.headed('section', landmark, RANKS.item);
    if (role === 'document' && isQuestion) return this.headed('exercise', landmark, RANKS.title);
    this.closeFrom(0, start);
    if (role !== 'list' && role !== 'choices' && role !== 'table') this.open('list', start, RANKS.bounded);
    const ordinal = this.top.block.children.length + 1;
    this.open(isQuestion ? 'exercise' : landmark.kind === 'row' ? 'row' : 'item', start, RANKS.item, {
      landmark,
      ordinal,
    });
  }

  private letter(landmark: Landmark): void {
    const { start, title: label = '' } = landmark;
    const apart = standsApart(this.text, landmark);
    const inSolution = this.stack.some(({ block }) => block.role === 'solution');
    const skipsTo = (ordinal: number, last: number, counting: Counting) =>
      apart && inSolution && counting === 'a' && ordinal > last && ordinal - last < 5;
    const lists = this.reachable.filter(({ counting }) => counting).reverse();
    let list = lists.find(({ block, counting = 'a' }) => {
      const [ordinal, last] = [ordinalOf(label, counting), block.children.at(-1)?.ordinal ?? 0];
      return (ordinal === last + 1 && (apart || counting !== '1')) || skipsTo(ordinal, last, counting);
    });
    if (!list) {
      const counting = countingOf(label);
      const ordinal = ordinalOf(label, counting);
      const next = this.ahead(LOOKAHEAD).find(
        (other) => other.kind === 'letter' && ordinalOf(other.title ?? '', counting) === 2,
      );
      const opensLine = (at: number) => !this.text.slice(lineStart(this.text, at), at).trim();
      const opens =
        ordinal === 1 &&
        next &&
        (apart || counting !== '1') &&
        (this.hasFormula(start, next.start) || [start, next.start].every(opensLine));
      if (!opens && !(lists.length === 0 && skipsTo(ordinal, 0, counting))) return;
      const like = lists.find((open) => open.counting === counting);
      if (like) this.closeWhile(start, () => this.stack.includes(like));
      this.open(
        'list',
        start,
        RANKS.letters,
        apart ? {} : { end: search(BLANK_LINE, this.text, start)?.index },
        counting,
      );
      list = this.top;
    }
    const { counting = 'a' } = list;
    this.closeWhile(start, (open) => open !== list);
    this.open('item', start, RANKS.letters, { landmark, ordinal: ordinalOf(label, counting) });
  }

  /** A rule ends a stretch of running text. Within a problem, or before the heading of its solution, it only parts the steps. */
  private rule(landmark: Landmark): void {
    const [next] = this.ahead(1);
    const role = next && next.start - landmark.end < 4 && roleOfTitle(next.title ?? '');
    const inProblem = this.stack.some(({ block }) => block.role !== 'document' && block.role !== 'section');
    if (inProblem || role === 'step' || role === 'solution') this.edges.push(landmark.start);
    else this.headed('section', landmark, RANKS.rule);
  }
}

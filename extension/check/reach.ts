// Which equations an answer may be about, by the outline.
import { concatMap, distinctBy } from '../algebra/collections';
import { oncePerObject } from '../algebra/once-per-object';
import type { Formula } from '../document/model';
import { formulasIn } from '../document/read';
import { countLeading } from '../document/text';
import { equationsIn, readWith, type Written } from '../equation/find';
import { definedLetter, linesOf, membersOf } from '../equation/line';
import type { Span } from '../latex/span';
import { blockAt, holds, lineageOf, type Block, type Role } from '../outline/block';
import type { Context } from '../outline/context';
import type { Outline } from '../outline/outline';
import type { Passage } from '../outline/passage';
import { isTemplate, targetOf } from './trials/targets';

/** How many passages back an answer can look, beyond those that it is tied to or refers to. */
const PASSAGES_BACK = 6;
const MOST_FORMULAS = 150;
/** In running text, how many formulas may stand between an equation and its answer. */
const FURTHEST_IN_TEXT = 70;

/** A block with more formulas holds its own working. */
const MOST_IN_STATEMENT = 4;
const MOST_SINCE = 12;

/** What is no longer than this, in brackets, may be a word and no tag. */
const LONGEST_TAG = 5;

/** The passages that the verdicts in one depend on: itself first, and then the nearest. An edit to any other changes none. */
export function sourcesOf(outline: Outline, passage: Passage): readonly Passage[] {
  return (knownSources(passage).sources ??= findSources(outline, passage));
}

const knownSources = oncePerObject<Passage, { sources?: readonly Passage[] }>(() => ({}));

function findSources(outline: Outline, passage: Passage): Passage[] {
  const before = outline.passages.slice(Math.max(0, passage.index - PASSAGES_BACK), passage.index).reverse();
  const questions = concatMap(passage.blocks, ({ question }) =>
    question
      ? lineageOf(question)
          .slice(0, 3)
          .map(({ start }) => start)
      : [],
  );
  const labelled = concatMap(passage.referencesIn(), (label) => outline.placeOfLabel(label, passage.span.end) ?? []);
  return [...new Set([passage, ...before, ...[...questions, ...labelled].map((offset) => outline.passageAt(offset))])];
}

const completions = oncePerObject<Written, Map<string, Written>>(() => new Map());

const PROBLEMS: ReadonlySet<Role> = new Set(['exercise', 'example', 'theorem', 'frame', 'section', 'row']);
const SET_APART: ReadonlySet<Role> = new Set([...PROBLEMS, 'item', 'solution', 'proof', 'choices']);

/** The text of the problem that a formula stands in, and the equations within its reach. */
export class Reach {
  readonly context: Context;
  /** The formulas of its own problem, in order. Those after it are only of its own passage. */
  readonly formulas: readonly Formula[];
  /** The block that states its problem, if the outline shows one. */
  readonly question?: Block;
  private readonly sources: readonly Passage[];
  #referred?: readonly Written[];
  #own?: readonly Written[];

  constructor(
    readonly outline: Outline,
    readonly formula: Formula,
  ) {
    this.context = outline.contextOf(formula);
    const { passage, block } = this.context;
    this.sources = sourcesOf(outline, passage);
    const found = new Set<Formula>();
    const gather = (each: Block, withItems: boolean) =>
      this.formulasOf(each, withItems).forEach((other) => found.add(other));
    for (const each of lineageOf(block)) {
      gather(each, false);
      const { question, role } = each;
      if (question) {
        // An answer that is not tied to one part of its exercise may be about any.
        gather(question, !this.question);
        if (!this.hasEquation(found)) gather(question, true);
        this.question ??= question;
        if (role === 'solution' && this.question.role === 'item' && !this.hasEquation(found)) gather(each, true);
        if (question.role !== 'item' && !holds(question, each.start)) break;
      }
      if (role === 'exercise' || role === 'example' || role === 'row') this.question ??= each;
      if (role === 'exercise' && !this.hasEquation(found)) gather(each, true);
      const posing = this.question || this.hasEquation(found) ? undefined : this.problemBefore(each);
      if (posing) gather(posing, false);
      if (PROBLEMS.has(role)) break;
    }
    const all = [...found].sort((a, b) => a.span.start - b.span.start);
    const at = all.indexOf(formula);
    this.formulas = all.slice(
      Math.max(0, at - (this.question ? MOST_FORMULAS : FURTHEST_IN_TEXT)),
      at + FURTHEST_IN_TEXT,
    );
  }

  /** An example or an exercise that stands just before, with no solution of its own: the text after it may be that. */
  private problemBefore({ children }: Block): Block | undefined {
    const { start } = this.formula.span;
    const last = children[countLeading(children, ({ end }) => end <= start) - 1];
    if (last?.role !== 'example' && last?.role !== 'exercise') return undefined;
    const isShort = formulasIn(this.outline.document.formulas, last).length <= MOST_IN_STATEMENT;
    const isNear = formulasIn(this.outline.document.formulas, { start: last.end, end: start }).length <= MOST_SINCE;
    return isShort && isNear && !last.children.some(({ role }) => role === 'solution') ? last : undefined;
  }

  private hasEquation(formulas: ReadonlySet<Formula>): boolean {
    return [...formulas].some(
      (other) => other.span.start <= this.formula.span.start && equationsIn(this.outline, other).length > 0,
    );
  }

  /** Those of a block near this formula, less those of the problems and items inside it that do not hold this one. */
  private formulasOf(block: Block, withItems: boolean): Formula[] {
    const { start } = this.formula.span;
    const isApart = (inner: Block): boolean =>
      inner !== block &&
      ((SET_APART.has(inner.role) && !(withItems && inner.role === 'item')) || isApart(inner.parent ?? block));
    return concatMap(this.sources, (passage) => {
      if (passage.span.start > start || passage.span.start >= block.end || passage.span.end <= block.start) return [];
      const inside = formulasIn(passage.formulas, block);
      const at = countLeading(inside, ({ span }) => span.start < start);
      return inside
        .slice(Math.max(0, at - MOST_FORMULAS), at + FURTHEST_IN_TEXT)
        .filter(({ span }) => !isApart(blockAt(block, span.start)));
    });
  }

  private equationsOf(formulas: readonly Formula[]): Written[] {
    return concatMap(formulas, (other) => equationsIn(this.outline, other)).filter(({ repeats }) => !repeats);
  }

  /** The equations that some text refers to by label, in order. */
  private referredTo(span: Span): Written[] {
    const { passage } = this.context;
    return concatMap(passage.referencesIn(span), (label) => {
      const at = this.outline.placeOfLabel(label, passage.span.end);
      if (at === undefined) return [];
      const { formulas } = this.outline.passageAt(at);
      const holder = formulas[countLeading(formulas, (other) => other.span.start <= at) - 1];
      const equations = holder && at <= holder.span.end ? this.equationsOf([holder]) : [];
      return equations.findLast(({ line }) => line.span.start < at) ?? equations[0] ?? [];
    });
  }

  /** Those that its own sentence refers to. */
  get referred(): readonly Written[] {
    return (this.#referred ??= this.referredTo(this.context.sentence.span));
  }

  /** Whether it is called the solution of something by a label that is not in this file. */
  get refersAway(): boolean {
    const { passage, sentence, opening } = this.context;
    const labels = passage.referencesIn({ start: sentence.span.start, end: this.formula.span.start });
    const isAway = (label: string) => label.length > LONGEST_TAG && this.outline.placeOfLabel(label) === undefined;
    return opening.has('solution') && this.referred.length === 0 && labels.some(isAway);
  }

  /** The equations of its own problem, in order. A problem that states none has those that it refers to. */
  get own(): readonly Written[] {
    if (this.#own) return this.#own;
    const { sentence, passage, block } = this.context;
    const { start } = this.formula.span;
    const inRow = block.role === 'row';
    const stated = this.equationsOf(this.formulas.filter(({ span }) => inRow || span.start < sentence.span.end));
    const isStated = stated.some(({ line }) => line.span.start < start);
    const from = isStated ? sentence.span.start : Math.max(passage.span.start, (this.question ?? block).start);
    const referred = this.referredTo({ start: from, end: sentence.span.end });
    const all = [...new Set([...referred.slice(-3), ...stated])].sort((a, b) => a.line.span.start - b.line.span.start);
    return (this.#own = all.map((written) => this.completed(written)));
  }

  /** An equation in general terms, with the matrices and functions that this problem gives for them. */
  private completed(written: Written): Written {
    const target = targetOf(written);
    if (target && !isTemplate(target) && !target.equation.doubt) return written;
    const { letters, marks } = written.line.survey;
    const open = letters.filter(({ name }) => !marks.some(({ letter }) => letter.name === name));
    // An earlier part of the exercise may have given them.
    const before = this.question ? this.outline.contextOf(written.formula).before(12).reverse() : [];
    const lines = concatMap([...this.sharedMatrices(), ...before, ...this.formulas], linesOf).filter(
      ({ span, survey }) => span.end <= this.formula.span.start && survey.marks.length === 0,
    );
    const definitions = distinctBy(open, ({ name }) => name).flatMap(
      ({ name }) => lines.findLast((line) => membersOf(line).length === 2 && definedLetter(line)?.name === name) ?? [],
    );
    if (definitions.length === 0) return written;
    const [known, key] = [completions(written), definitions.map(({ span }) => span.start).join()];
    const completed = known.get(key) ?? readWith(this.outline, written, definitions);
    known.set(key, completed);
    return targetOf(completed)?.isAside === false ? completed : written;
  }

  /** Those of the paragraph that leads in to a run of exercises, of which this is one. */
  private sharedMatrices(): Formula[] {
    const { question, outline, sources } = this;
    // An exercise that is only a title has no end, so what leads in to the next cannot be told from it.
    if (question?.role !== 'exercise' || question.landmark?.kind !== 'box') return [];
    const isRunning = ({ span }: Formula) =>
      lineageOf(blockAt(outline.root, span.start)).every(({ role }) => !SET_APART.has(role) || role === 'section');
    const earlier = concatMap(sources, ({ formulas }) =>
      formulasIn(formulas, { start: question.parent?.start ?? 0, end: question.start }),
    );
    const last = earlier
      .filter(isRunning)
      .sort((a, b) => a.span.start - b.span.start)
      .at(-1);
    const isMatrix = (formula: Formula) =>
      linesOf(formula).some(({ survey }) => survey.nodes.some(({ kind }) => kind === 'matrix'));
    return last ? outline.contextOf(last).sentence.formulas.filter(isMatrix) : [];
  }

  /** The other equations nearby, the nearest first. */
  *others(): Generator<Written> {
    const { own, context } = this;
    const { start } = this.formula.span;
    const earlier = concatMap(this.sources, ({ formulas }) =>
      formulasIn(formulas, { start: 0, end: start }).slice(-MOST_FORMULAS).reverse(),
    );
    for (const formula of [...earlier.slice(0, MOST_FORMULAS), ...context.after(6)])
      for (const written of this.equationsOf([formula]).reverse())
        if (!own.some(({ line }) => line === written.line)) yield written;
  }
}

// What the formulas round one formula say about its letters.
import type { Document, Formula } from '../document/model';
import { countLeading } from '../document/text';
import type { Span } from '../latex/span';
import { spanOf } from '../latex/token';
import { letterOf, plainLetter, type Letter } from '../latex/tree';
import { chainOf, isAboutPoints, type Line, linesOf, shownVariable } from './line';
import { joins, leavesItem, LONGEST_JOIN } from './sentence';

const DIVISION = /\\item|\\(?:begin|end)\{(?:ex|prob)|\\(?:sub)*section|\n#/;
const HEADING = /(?=\\(?:sub)*section|\n#)/;
/** In characters. */
const [NEAR, MARGIN] = [300, 160];
const LONGEST_SENTENCE = 10;

const DOTS_BY_TAU = /(?:denot|mean|stand)[^.]{0,40}d\W{0,3}\\tau/;
const LETS = /\b(?:Let|Suppose(?: that)?|Define|Soit|Sei|Sea)\s*$/;
const EXPLAINS = /^[\s.]*(?:Here|Ici|Hier(?:bei)? ist|Dabei ist)[\s,]*$/;

function definitionsIn(formulas: readonly Formula[]): Line[] {
  return formulas.flatMap(linesOf).filter((line) => line.survey.marks.length === 0 && !isAboutPoints(line));
}

export class Surroundings {
  readonly #position: number;
  #start?: Formula[];
  #rest?: Formula[];
  #sentence?: Line[];
  #givens?: Line[];
  #neighbours?: Line[];

  /** The formula need not be one of the document's own: it may be a selection. */
  constructor(
    readonly document: Document,
    readonly formula: Formula,
  ) {
    this.#position = countLeading(document.formulas, ({ span }) => span.end <= formula.span.start);
  }

  /** So many formulas of this section, from an index on in one direction. */
  private walk(from: number, step: 1 | -1, count: number): Formula[] {
    const found: Formula[] = [];
    for (let index = from; found.length < count && index >= 0; index += step) {
      const other = this.document.formulas[index];
      if (other?.section !== this.formula.section) break;
      if (step < 0 || other.span.start >= this.formula.span.end) found.push(other);
    }
    return found;
  }

  /** The nearest first. */
  before(count: number): Formula[] {
    return this.walk(this.#position - 1, -1, count);
  }

  after(count: number): Formula[] {
    return this.walk(this.#position, 1, count);
  }

  /** The lines of this formula and of so many on each side, the nearest first. */
  near(count: number): Line[] {
    const distance = ({ span }: Formula) =>
      Math.max(span.start - this.formula.span.end, this.formula.span.start - span.end);
    const others = [...this.before(count), ...this.after(count)].sort((a, b) => distance(a) - distance(b));
    return [this.formula, ...others].flatMap(linesOf);
  }

  /** The lines of this formula and of two on each side. */
  get neighbours(): readonly Line[] {
    return (this.#neighbours ??= this.near(2));
  }

  /** The formulas that follow this one in its sentence. */
  restOfSentence(): readonly Formula[] {
    return (this.#rest ??= this.run(this.after(LONGEST_SENTENCE), (last, next) => joins(this.document, last, next)));
  }

  /** The formulas before this one in its sentence, the nearest first. */
  startOfSentence(): readonly Formula[] {
    return (this.#start ??= this.run(this.before(LONGEST_SENTENCE), (last, next) => joins(this.document, next, last)));
  }

  /** The formulas up to the first that is not linked to the one before it. */
  private run(formulas: Formula[], linked: (last: Formula, next: Formula) => boolean): Formula[] {
    const end = formulas.findIndex((next, index) => !linked(formulas[index - 1] ?? this.formula, next));
    return end < 0 ? formulas : formulas.slice(0, end);
  }

  /** The last few formulas before this one in its paragraph or list item, the nearest first. */
  startOfPassage(): Formula[] {
    return this.run(this.before(4), (last, next) => {
      const gap = this.document.text.slice(next.span.end, last.span.start);
      return !leavesItem(gap) && !/\n\s*\n\s*(?:Solve|Find|Consider)/.test(gap);
    });
  }

  /** The text of a span with a margin on each side, cut at the nearest boundaries. */
  private words({ start, end }: Span, margin: number, boundary: RegExp): string {
    const { text } = this.document;
    const before = text.slice(Math.max(0, start - margin), start).split(boundary);
    return `${before.at(-1)}${text.slice(start, end + margin).split(boundary)[0]}`;
  }

  /** The text of the formula and of a few lines on each side, within its section. */
  wordsNear(): string {
    return this.words(this.formula.span, NEAR, HEADING);
  }

  /** The text of the sentence and a little on each side, within its item. */
  wordsOfSentence(): string {
    return this.words(spanOf(this.wholeSentence().map(({ span }) => span)), MARGIN, DIVISION);
  }

  /** The letter that the sentence names with “with respect to”, or the τ of “dots denote d/dτ”. */
  variableInWords(): Letter | undefined {
    const { text } = this.document;
    const named = this.restOfSentence().find(({ span }) =>
      /(?:with respect to|w\.r\.t\.?)\s*$/.test(text.slice(Math.max(0, span.start - 20), span.start)),
    );
    if (!named && /\\d+ot/.test(this.formula.text) && DOTS_BY_TAU.test(this.wordsOfSentence()))
      return { ...plainLetter('tau'), latex: '\\tau' };
    const [line] = named ? linesOf(named) : [];
    return line && letterOf(chainOf(line)?.members[0]);
  }

  inTwoParagraphs(a: Line, b: Line): boolean {
    const [from, to] = [Math.min(a.span.end, b.span.end), Math.max(a.span.start, b.span.start)];
    return /\n\s*\n/.test(this.document.text.slice(from, to));
  }

  /** The formulas of this one's sentence, in order. */
  private wholeSentence(): Formula[] {
    return [...this.startOfSentence().toReversed(), this.formula, ...this.restOfSentence()];
  }

  sentence(): readonly Line[] {
    return (this.#sentence ??= this.wholeSentence().flatMap(linesOf));
  }

  /** The sentence, with the one before if that opens with “Let” and the one after if it opens with “Here”. */
  givens(): readonly Line[] {
    return (this.#givens ??= [...this.letBefore(), ...this.sentence(), ...this.explainedAfter()]);
  }

  private letBefore(): Line[] {
    const { document } = this;
    const first = this.startOfSentence().at(-1) ?? this.formula;
    const previous = this.before(this.startOfSentence().length + 1)[this.startOfSentence().length];
    if (!previous || first.span.start - previous.span.end >= LONGEST_JOIN) return [];
    if (new Surroundings(document, first).startOfPassage().length === 0) return [];
    const earlier = [...new Surroundings(document, previous).startOfSentence().toReversed(), previous];
    const { start } = (earlier[0] ?? previous).span;
    return LETS.test(document.text.slice(Math.max(0, start - 40), start)) ? definitionsIn(earlier) : [];
  }

  private explainedAfter(): Line[] {
    const rest = this.restOfSentence();
    const next = this.after(rest.length + 1)[rest.length];
    const gap = next && this.document.text.slice((rest.at(-1) ?? this.formula).span.end, next.span.start);
    return next && gap && EXPLAINS.test(gap)
      ? definitionsIn([next, ...new Surroundings(this.document, next).restOfSentence()])
      : [];
  }

  /** The variable that nearby formulas use for this function, or else for any. */
  variableFor(name: string): Letter | undefined {
    const lines = this.near(25);
    const own = lines.flatMap((line) => shownVariable(line, name) ?? []);
    const others = lines.flatMap((line) =>
      line.survey.marks.flatMap((mark) => shownVariable(line, mark.letter.name) ?? []),
    );
    // Where x is the unknown, the variable is t.
    const timed = lines.some((line) => line.survey.marks.some((mark) => mark.letter.name === 'x' && !mark.variable));
    return [
      ...own,
      ...others.filter((letter) => /^[xt]$/.test(letter.name)),
      ...(timed ? [plainLetter('t')] : []),
    ].find((letter) => letter.name !== name);
  }

  /** The letters that are shown close by to be functions of the variable. */
  functionsOf(variable: Letter): Set<string> {
    const names = this.neighbours.flatMap(({ survey: found }) => [
      ...found.marks
        .filter((mark) => mark.notation !== 'operator' && mark.notation !== 'order')
        .map((mark) => mark.letter.name),
      ...found.uses.filter((use) => letterOf(use.argument)?.name === variable.name).map((use) => use.letter.name),
    ]);
    return new Set(names.filter((name) => name !== variable.name && !/^(e|pi|D)$/.test(name)));
  }
}

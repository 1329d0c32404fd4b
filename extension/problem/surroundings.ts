// What the formulas round one formula say about its letters.
import type { Document, Formula } from '../document/model';
import { countLeading } from '../document/text';
import { letterOf, plainLetter, type Letter } from '../latex/tree';
import { chainOf, isAboutPoints, type Line, linesOf, shownVariable } from './line';

const LONGEST_JOIN = 160;
const NEXT_ITEM =
  /\\item\b|\\(?:end|begin)\{(?!subequations)|[|&]|^[ \t>]*(?:[-*+]|\d+[.)])\s|(?:^|[\s~])\(?(?:[a-h]|i+)\)/m;
/** What follows these words is asked for, or is an alternative: it is not given. */
const NEXT_CLAUSE =
  /\b(?:or|verify|show|check|prove|find|estimate|compute|then|hence)\b(?![^]*\b(?:with|that satisf|which satisf|satisfying|subject|given|if|when|condition))/i;
const NEXT_SENTENCE = /[.!?。](?:\s|$)|\n\s*\n\s*[^\sa-z]/;
/** A new sentence that opens so still belongs to the problem. */
const ANNOUNCES_CONDITIONS =
  /^x?[\s.]*(?:the|its|our|with|subject to)[^.]{0,30}\b(?:initial|boundary) (?:conditions?|values?)[^.]{0,20}$/i;

const NEAR = 300;
const HEADING = /(?=\\(?:sub)*section|\n#)/;
/** “… . If y(0) = 1, …” goes on with the problem too. */
const BEFORE_CONDITION = /^[\s.]*(?:If|With|Given(?: that)?|Suppose(?: that)?|Avec|Si|Mit|Con)\s*$/;
const CONDITION = /^\s*\\?[A-Za-z]+(?:_\w)?'*\(\s*[\d.]+\s*\)\s*=/;

const LETS = /\b(?:Let|Suppose(?: that)?|Define|Soit|Sei|Sea)\s*$/;
const EXPLAINS = /^[\s.]*(?:Here|Ici|Hier(?:bei)? ist|Dabei ist)[\s,]*$/;

export class Surroundings {
  readonly #position: number;

  /** The formula need not be one of the document's own: it may be a selection. */
  constructor(
    readonly document: Document,
    readonly formula: Formula,
  ) {
    this.#position = countLeading(document.formulas, ({ span }) => span.end <= formula.span.start);
  }

  private inSection(formulas: readonly Formula[]): Formula[] {
    return formulas.filter((other) => other.section === this.formula.section);
  }

  /** The nearest first. */
  before(count: number): Formula[] {
    return this.inSection(this.document.formulas.slice(Math.max(0, this.#position - count), this.#position)).reverse();
  }

  after(count: number): Formula[] {
    const later = this.document.formulas.slice(this.#position, this.#position + count + 1);
    return this.inSection(later.filter((other) => other.span.start >= this.formula.span.end).slice(0, count));
  }

  /** The lines of this formula and of so many on each side, the nearest first. */
  near(count: number): Line[] {
    const distance = ({ span }: Formula) =>
      Math.max(span.start - this.formula.span.end, this.formula.span.start - span.end);
    const others = [...this.before(count), ...this.after(count)].sort((a, b) => distance(a) - distance(b));
    return [this.formula, ...others].flatMap(linesOf);
  }

  /** Whether the second formula goes on with the sentence of the first. */
  private joins(first: Formula, second: Formula): boolean {
    const between = this.document.text
      .slice(first.span.end, second.span.start)
      .replace(/\\(?:label|index)\{[^}]*\}|\b(?:i\.e|e\.g|s\.t|[IB]\.?C)\./g, '');
    const ended = /(?<!\\right)\.(?:\s|\\[,;! ]|\\\\|\\(?:end|label|tag)\{[^}]*\}|\\right\.|\\nonumber)*$/.test(
      first.text,
    );
    const announced =
      ANNOUNCES_CONDITIONS.test(between) || (BEFORE_CONDITION.test(between) && CONDITION.test(second.text));
    const apart = (ended || NEXT_SENTENCE.test(between)) && !announced;
    return between.length <= LONGEST_JOIN && !apart && !NEXT_ITEM.test(`x${between}`) && !NEXT_CLAUSE.test(between);
  }

  /** The formulas that follow this one in its sentence. */
  restOfSentence(): Formula[] {
    const later = this.after(10);
    const end = later.findIndex((next, index) => !this.joins(later[index - 1] ?? this.formula, next));
    return end < 0 ? later : later.slice(0, end);
  }

  /** The formulas before this one in its sentence, the nearest first. */
  startOfSentence(): Formula[] {
    const earlier = this.before(10);
    const end = earlier.findIndex((previous, index) => !this.joins(previous, earlier[index - 1] ?? this.formula));
    return end < 0 ? earlier : earlier.slice(0, end);
  }

  /** The last few formulas before this one in its paragraph or list item, the nearest first. */
  startOfPassage(): Formula[] {
    const earlier = this.before(4);
    const gap = (previous: Formula, index: number) =>
      this.document.text.slice(previous.span.end, (earlier[index - 1] ?? this.formula).span.start);
    const end = earlier.findIndex(
      (previous, index) =>
        NEXT_ITEM.test(`x${gap(previous, index)}`) || /\n\s*\n\s*(?:Solve|Find|Consider)/.test(gap(previous, index)),
    );
    return end < 0 ? earlier : earlier.slice(0, end);
  }

  /** The text of the formula and of a few lines on each side, within its section. */
  wordsNear(): string {
    const [{ text }, { start, end }] = [this.document, this.formula.span];
    const before = text
      .slice(Math.max(0, start - NEAR), start)
      .split(HEADING)
      .at(-1);
    return `${before}${text.slice(start, end + NEAR).split(HEADING)[0]}`;
  }

  /** The letter that the sentence names with “with respect to”. */
  variableInWords(): Letter | undefined {
    const { text } = this.document;
    const named = this.restOfSentence().find(({ span }) =>
      /(?:with respect to|w\.r\.t\.?)\s*$/.test(text.slice(Math.max(0, span.start - 20), span.start)),
    );
    const [line] = named ? linesOf(named) : [];
    return line && letterOf(chainOf(line)?.members[0]);
  }

  inTwoParagraphs(a: Line, b: Line): boolean {
    const [from, to] = [Math.min(a.span.end, b.span.end), Math.max(a.span.start, b.span.start)];
    return /\n\s*\n/.test(this.document.text.slice(from, to));
  }

  /** The formulas of this one's sentence, in order. */
  private wholeSentence(): Formula[] {
    return [...this.startOfSentence().reverse(), this.formula, ...this.restOfSentence()];
  }

  sentence(): Line[] {
    return this.wholeSentence().flatMap(linesOf);
  }

  /** The sentence, with the one before if that opens with “Let” and the one after if it opens with “Here”. */
  givens(): Line[] {
    const own = this.wholeSentence();
    const [opening, closing] = [own[0], own.at(-1)].map(
      (formula) => new Surroundings(this.document, formula ?? this.formula),
    );
    const { text } = this.document;
    const [previous] = opening?.startOfPassage() ?? [];
    const earlier = previous
      ? [...new Surroundings(this.document, previous).startOfSentence().reverse(), previous]
      : [];
    const start = earlier[0]?.span.start ?? 0;
    const gap = text.slice(previous?.span.end, own[0]?.span.start);
    const lets = previous && gap.length < LONGEST_JOIN && LETS.test(text.slice(Math.max(0, start - 40), start));
    const [next] = closing?.after(1) ?? [];
    const explains = next && EXPLAINS.test(text.slice(own.at(-1)?.span.end, next.span.start));
    const later = explains ? [next, ...new Surroundings(this.document, next).restOfSentence()] : [];
    const extra = (formulas: readonly Formula[]) =>
      formulas.flatMap(linesOf).filter((line) => line.survey.marks.length === 0 && !isAboutPoints(line));
    return [...extra(lets ? earlier : []), ...own.flatMap(linesOf), ...extra(later)];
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
    const names = this.near(2).flatMap(({ survey: found }) => [
      ...found.marks
        .filter((mark) => mark.notation !== 'operator' && mark.notation !== 'order')
        .map((mark) => mark.letter.name),
      ...found.uses.filter((use) => letterOf(use.argument)?.name === variable.name).map((use) => use.letter.name),
    ]);
    return new Set(names.filter((name) => name !== variable.name && !/^(e|pi|D)$/.test(name)));
  }
}

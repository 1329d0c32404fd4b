// What the formulas round one formula say about its letters.
import { concatMap } from '../algebra/collections';
import { formulasAround } from './letters/other-problems';
import type { Formula } from '../document/model';
import { letterOf, plainLetter, type Letter } from '../latex/tree';
import { holds } from '../outline/block';
import type { Context } from '../outline/context';
import type { Outline } from '../outline/outline';
import type { Words } from '../outline/words';
import { chainOf, isAboutPoints, linesOf, shownVariable, type Line } from './line';

const MOST_FORMULAS = 10;
/** Formulas with more words than this between them say nothing of each other. */
export const LONGEST_JOIN = 30;

/** What follows “or”, “find” or “then” is an alternative or is asked for, unless a word such as “with” makes it given again. */
function joins(gap: Words): boolean {
  const turns = gap.has('or', 'request', 'therefore') && !gap.since('or', 'request', 'therefore').has('given');
  return gap.length <= LONGEST_JOIN && !turns;
}

function definitionsIn(formulas: readonly Formula[]): Line[] {
  return formulas.flatMap(linesOf).filter((line) => line.survey.marks.length === 0 && !isAboutPoints(line));
}

export class Surroundings {
  readonly context: Context;
  #start?: Formula[];
  #rest?: Formula[];
  #sentence?: Line[];
  #givens?: Line[];
  #neighbours?: Line[];

  /** The formula need not be one of the document's own: it may be a selection. */
  constructor(
    readonly outline: Outline,
    readonly formula: Formula,
    /** Lines from further away that are to count as given. */
    private readonly alsoGiven: readonly Line[] = [],
    /** Whether a periodic right-hand side is to be read as its first period, where it would else be refused. */
    readonly isOnePeriod = false,
  ) {
    this.context = outline.contextOf(formula);
  }

  of(other: Formula): Surroundings {
    return other === this.formula ? this : new Surroundings(this.outline, other);
  }

  /** So many formulas of the passage, the nearest first. */
  before(count: number): Formula[] {
    return this.context.before(count);
  }

  after(count: number): Formula[] {
    return this.context.after(count);
  }

  /** The lines of this formula and of so many on each side, the nearest first. */
  near(count: number): Line[] {
    return concatMap([this.formula, ...formulasAround(this.outline, this.context, count)], linesOf);
  }

  /** The lines of this formula and of two on each side. */
  get neighbours(): readonly Line[] {
    return (this.#neighbours ??= this.near(2));
  }

  /** The formulas that follow this one in its sentence, as far as they are given with it. */
  restOfSentence(): readonly Formula[] {
    return (this.#rest ??= this.run(this.after(MOST_FORMULAS), (last, next) => this.joins(last, next)));
  }

  /** The same before it, the nearest first. */
  startOfSentence(): readonly Formula[] {
    return (this.#start ??= this.run(this.before(MOST_FORMULAS), (last, next) => this.joins(next, last)));
  }

  private joins(first: Formula, second: Formula): boolean {
    const { span } = this.context.sentence;
    return (
      holds(span, first.span.start) &&
      holds(span, second.span.start) &&
      joins(this.context.between(first.span, second.span))
    );
  }

  /** The formulas up to the first that is not linked to the one before it. */
  private run(formulas: Formula[], linked: (last: Formula, next: Formula) => boolean): Formula[] {
    const end = formulas.findIndex((next, index) => !linked(formulas[index - 1] ?? this.formula, next));
    return end < 0 ? formulas : formulas.slice(0, end);
  }

  /** The last few formulas before this one in its block, since the last paragraph that opens a problem. The nearest is first. */
  recent(): Formula[] {
    const { block, passage } = this.context;
    return this.run(this.before(4), (later, earlier) => {
      const { span, words } = passage.sentenceAt(later.span.start);
      const opensProblem =
        words.opensWith('solve') &&
        span.start >= earlier.span.end &&
        !this.context.inOneParagraph(earlier.span, later.span);
      return !opensProblem && this.outline.contextOf(earlier).block === block;
    });
  }

  /** The letter that the sentence names with “with respect to”, or the τ of “dots denote d/dτ”. */
  variableInWords(): Letter | undefined {
    const named = this.restOfSentence().find((formula) =>
      this.outline.contextOf(formula).lead.endsWith('withRespectTo'),
    );
    const explainsDots = (formula: Formula) =>
      /d\W{0,3}\\tau/.test(formula.text) && this.outline.contextOf(formula).opening.has('denotes');
    if (!named && /\\d+ot/.test(this.formula.text) && this.context.formulasNear(1).some(explainsDots))
      return { ...plainLetter('tau'), latex: '\\tau' };
    const [line] = named ? linesOf(named) : [];
    return line && letterOf(chainOf(line)?.members[0]);
  }

  /** The formulas of this one's sentence, in order. */
  private wholeSentence(): Formula[] {
    return [...this.startOfSentence().toReversed(), this.formula, ...this.restOfSentence()];
  }

  sentence(): readonly Line[] {
    return (this.#sentence ??= concatMap(this.wholeSentence(), linesOf));
  }

  /** The sentence, with the one before if that opens with “Let” and the one after if it opens with “Here”. */
  givens(): readonly Line[] {
    return (this.#givens ??= [
      ...new Set([...this.alsoGiven, ...this.letBefore(), ...this.sentence(), ...this.explainedAfter()]),
    ]);
  }

  private letBefore(): Line[] {
    const first = this.startOfSentence().at(-1) ?? this.formula;
    const previous = this.context.beside(-this.startOfSentence().length - 1);
    if (!previous || this.context.between(previous.span, first.span).length > LONGEST_JOIN) return [];
    const earlier = [...this.of(previous).startOfSentence().toReversed(), previous];
    const lets = this.outline.contextOf(earlier[0] ?? previous).lead.endsWith('let');
    return lets && this.of(first).recent().length > 0 ? definitionsIn(earlier) : [];
  }

  private explainedAfter(): Line[] {
    const rest = this.restOfSentence();
    const next = this.context.beside(rest.length + 1);
    const explains = next && this.context.between((rest.at(-1) ?? this.formula).span, next.span).isOnly('here');
    return explains ? definitionsIn([next, ...this.of(next).restOfSentence()]) : [];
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
    const names = new Set<string>();
    for (const { survey } of this.neighbours) {
      for (const { letter, notation } of survey.marks)
        if (notation !== 'operator' && notation !== 'order') names.add(letter.name);
      for (const { letter, argument } of survey.uses)
        if (letterOf(argument)?.name === variable.name) names.add(letter.name);
    }
    for (const name of [variable.name, 'e', 'pi', 'D']) names.delete(name);
    return names;
  }
}

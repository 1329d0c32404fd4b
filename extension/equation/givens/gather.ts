// What the text of a problem gives, outside what is read with the equation itself: for all of it, and part by part.
import { isRelation } from '../../latex/statements';
import { concatMap, groupBy } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { isRefusal, type Refusal } from '../../latex/refusal';
import { letterOf, nodesIn, type Node } from '../../latex/tree';
import { holds, type Block } from '../../outline/block';
import type { Context } from '../../outline/context';
import type { Outline } from '../../outline/outline';
import { isAtPoints, openLetters, readLines } from '../conditions/read';
import type { Equation, Sides } from '../equation';
import type { Written } from '../find';
import { guard } from '../guard';
import { chainOf, definedLetter, linesOf, type Line } from '../line';
import { isBelowOrder, orderOf } from '../order';
import { Surroundings } from '../surroundings';
import { inComponents } from '../systems/matrices';
import { extentOf, type Extent } from './extent';
import { scalarOf, valuesIn, type Value } from './values';

export interface Givens {
  /** The item that they stand in, where the problem has several such. */
  readonly part?: Block;
  readonly values: readonly Value[];
  readonly conditions: readonly Sides[] | Refusal;
}

/** What is concluded, tested, denied or said of another problem is not given. */
function isGiven({ opening, sentence }: Context, line: Line): boolean {
  const doubts = ['obtains', 'request', 'otherProblem', 'denied', 'approximate'] as const;
  return (
    line.lead !== 'implication' &&
    !opening.has('altered') &&
    !(opening.has('otherProblem') && !opening.has('therefore')) &&
    (opening.has(...doubts)
      ? opening.since(...doubts).has('given', 'conditions', 'satisfying', 'supposing')
      : !sentence.isQuestion || opening.has('given', 'supposing'))
  );
}

/** What a condition is about: the y′(0) of y′(0) = 1. */
function subjectOf([subject]: Sides): string {
  const leafOf = (node: Node) =>
    node.kind === 'number'
      ? node.digits
      : node.kind === 'derivative'
        ? node.order
        : (letterOf(node)?.name ?? node.kind);
  return nodesIn([subject]).map(leafOf).join();
}

class Gatherer {
  private readonly around: Surroundings;
  private readonly extent: Extent;
  #order?: number;

  constructor(
    private readonly outline: Outline,
    private readonly written: Written,
    private readonly equation: Equation,
  ) {
    this.around = new Surroundings(outline, written.formula);
    this.extent = extentOf(outline, written, equation);
  }

  private get order(): number {
    return (this.#order ??= orderOf(this.equation));
  }

  private givenLines(formula: Formula): Line[] {
    const context = this.outline.contextOf(formula);
    const { opening, sentence } = this.around.context;
    // The words that pose the equation do not count against what follows it in its own sentence.
    const isOwn = holds(sentence.span, formula.span.start) && context.opening.length === opening.length;
    return linesOf(formula).filter((line) =>
      isOwn ? line.lead !== 'implication' : isGiven(context, line) || this.around.sentence().includes(line),
    );
  }

  private valuesOf(formulas: readonly Formula[]): Value[] {
    return concatMap(formulas, (formula) =>
      concatMap(linesOf(formula), (line, index) => {
        // n = 1, 3, … runs through several values.
        const next = linesOf(formula)[index + 1];
        const isListed = next?.lead === 'mark' && !next.tokens.some(isRelation);
        const values = isListed ? [] : valuesIn(line, this.equation, this.around);
        return values.length > 0 && this.givenLines(formula).includes(line) ? values : [];
      }),
    );
  }

  /** The first that the formulas give, sentence by sentence, until there are enough. */
  private conditionsOf(formulas: readonly Formula[]): Sides[] | Refusal {
    const { scope, letters, span } = this.equation;
    const isOpen = openLetters([...letters.values()], scope, this.around);
    const mayHold = (formula: Formula) =>
      linesOf(formula).some(
        ({ survey }) => survey.uses.length > 0 || survey.letters.some(({ name }) => name === scope.variable.name),
      );
    const sentences = groupBy(formulas, (formula) => String(this.outline.contextOf(formula).sentence.index)).filter(
      (group) => group.some(mayHold),
    );
    return guard(span, () => {
      const found = new Map<string, Sides>();
      for (const group of sentences) {
        const lines = inComponents(concatMap(group, (formula) => this.givenLines(formula))).filter(
          (line) => line.span !== this.written.line.span,
        );
        const own = readLines(lines, scope, this.around, isOpen).filter((sides) => isBelowOrder(sides, this.order));
        if (new Set(own.map(subjectOf)).size < own.length) return [];
        if (found.size > 0 && found.size + own.filter((each) => !found.has(subjectOf(each))).length > this.order) break;
        for (const each of own) if (!found.has(subjectOf(each))) found.set(subjectOf(each), each);
        if (found.size >= this.order && found.size > 0) break;
      }
      return [...found.values()];
    });
  }

  /** Once a solution is written with nothing left open, values at points are computed from it. */
  private untilSolved(formulas: readonly Formula[]): readonly Formula[] {
    const { scope, letters } = this.equation;
    const isSolution = (line: Line) =>
      scope.unknowns.has(definedLetter(line)?.name ?? '') &&
      line.survey.marks.length === 0 &&
      line.survey.letters.some(({ name }) => name === scope.variable.name) &&
      line.survey.letters.every(({ name }) => letters.has(name) || name === 'e' || name === 'pi');
    const end = formulas.findIndex((formula) => linesOf(formula).some(isSolution));
    return end < 0 ? formulas : formulas.slice(0, end);
  }

  /** A letter that the text also compares, or gives two values, is being taken through its cases. */
  private settled(formulas: readonly Formula[], isPart = false): Value[] {
    const values = this.valuesOf(formulas);
    const { sentence } = this.around.context;
    const compared = concatMap(formulas, linesOf).flatMap((line) =>
      /[<>≠≤≥]/.test(chainOf(line)?.relations.join() ?? '') ? line.survey.letters : [],
    );
    const inEquation = new Set(nodesIn(this.equation.sides.flat()).map((node) => letterOf(node)?.name));
    return groupBy(values, ({ letter }) => letter.name).flatMap((group) => {
      const own = group.filter(({ tree }) => holds(sentence.span, tree.span.start));
      const [first, ...others] = own.length > 0 ? own : group;
      const value = first && scalarOf(first);
      if (!first || !value || !others.every((other) => scalarOf(other)?.equals(value))) return [];
      const { name } = first.letter;
      const isCase =
        value.isZero() && inEquation.has(name) && (own.length === 0 || compared.some((letter) => letter.name === name));
      return isCase && !isPart ? [] : [first];
    });
  }

  gather(): Givens[] {
    const { before, after, isDerived, partOf } = this.extent;
    const { conditions: own, scope } = this.equation;
    const all = [...before, ...after];
    const common = all.filter((formula) => !partOf(formula));
    const items = groupBy(all.filter(partOf), (formula) => String(partOf(formula)?.start));
    const isAboutPoints = (formula: Formula) => linesOf(formula).some((line) => isAtPoints(line, scope));
    const isSettled =
      isRefusal(own) || isDerived || (own.length > 0 && (own.length >= this.order || !all.some(isAboutPoints)));
    const conditionsOf = (formulas: readonly Formula[]) => {
      const [earlier, later] = [before, this.untilSolved(after)].map((side) =>
        side.filter((formula) => formulas.includes(formula)),
      ) as [Formula[], Formula[]];
      const found = isSettled ? own : this.conditionsOf(later);
      const more =
        isSettled || isRefusal(found) || found.length >= this.order ? found : this.conditionsOf([...later, ...earlier]);
      return !isRefusal(own) && own.length > 0 && (isRefusal(more) || more.length <= own.length) ? own : more;
    };

    const parts = items.map((formulas) => ({
      part: partOf(formulas[0]),
      values: this.settled(formulas, true).filter(({ letter }) => this.equation.letters.has(letter.name)),
      conditions: isRefusal(own) || isDerived ? [] : this.conditionsOf(this.untilSolved(formulas)),
    }));
    const sets = parts.flatMap(({ conditions }) =>
      isRefusal(conditions) || conditions.length === 0 ? [] : [conditions],
    );
    const subjects = [
      ...parts.flatMap(({ values }) => values.map(({ letter }) => letter.name)),
      ...sets.flat().map(subjectOf),
    ];
    // Items that say different things of one letter or one point are problems of their own. Otherwise they list the data of one.
    const areAlternatives =
      new Set(subjects).size < subjects.length || (sets.length > 1 && sets.flat().length > this.order);
    if (!areAlternatives) return [{ values: this.settled(all), conditions: conditionsOf(all) }];
    const shared = this.settled(common);
    const inParts =
      !isRefusal(own) && own.some(([{ span }]) => parts.some(({ part }) => part && holds(part, span.start)));
    return parts
      .filter(({ values, conditions }) => values.length > 0 || isRefusal(conditions) || conditions.length > 0)
      .map(({ part, values, conditions }) => ({
        part,
        values: [...shared, ...values],
        conditions: isRefusal(conditions) || conditions.length > 0 || inParts ? conditions : conditionsOf(common),
      }));
  }
}

/** One set of givens, or one for each part of the problem. */
export function gatherGivens(outline: Outline, written: Written, equation: Equation): Givens[] {
  return new Gatherer(outline, written, equation).gather();
}

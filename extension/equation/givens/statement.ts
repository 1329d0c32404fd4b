// Which lines of a problem's text give something, and the values and conditions in them.
import { concatMap, groupBy } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { type Refusal } from '../../latex/refusal';
import { isRelation } from '../../latex/statements';
import { isDigit } from '../../latex/token';
import { letterOf, lettersIn, nodesIn, type Letter, type Node } from '../../latex/tree';
import { unitEnding, type Unit } from '../../latex/units';
import { holds } from '../../outline/block';
import type { Outline } from '../../outline/outline';
import type { Words } from '../../outline/words';
import { openLetters, readLines } from '../conditions/read';
import type { Equation, Sides } from '../equation';
import type { Written } from '../find';
import { guard } from '../guard';
import { withLetters } from '../letters/definitions';
import { chainOf, definedLetter, linesOf, membersOf, type Line } from '../line';
import { isBelowOrder, orderOf } from '../order';
import { Surroundings } from '../surroundings';
import { inComponents } from '../systems/matrices';
import { isNumber, scalarOf, valuesIn, type Value } from './values';

/** What a condition is about: the y′(0) of y′(0) = 1. */
export function subjectOf([subject]: Sides): string {
  const leafOf = (node: Node) =>
    node.kind === 'number'
      ? node.digits
      : node.kind === 'derivative'
        ? node.order
        : (letterOf(node)?.name ?? node.kind);
  return nodesIn([subject]).map(leafOf).join();
}

/** Whether these words, which open a sentence, leave what follows a premise: it is not concluded, tested or denied. */
function introducesPremise(opening: Words, isEarlier: boolean): boolean {
  // What comes before the equation cannot have been worked out from it.
  const noPremise = [
    'request',
    'approximate',
    'denied',
    ...(isEarlier ? [] : (['obtains', 'therefore'] as const)),
  ] as const;
  if (opening.last(4).has('denied')) return false;
  // “Find it for”, unlike “show that”.
  if (opening.opensWith('solve') && opening.endsWith('connective') && !opening.has('obtains', 'approximate'))
    return true;
  return (
    !opening.has(...noPremise) ||
    opening.opensWith('given') ||
    opening.since(...noPremise).has('given', 'conditions', 'satisfying', 'supposing')
  );
}

export class Statement {
  private readonly around: Surroundings;

  constructor(
    private readonly outline: Outline,
    private readonly written: Written,
    private readonly equation: Equation,
  ) {
    this.around = new Surroundings(outline, written.formula);
  }

  get order(): number {
    return orderOf(this.equation);
  }

  /** Words that change the problem count against a line, unless it is in a part, which is there to change it. */
  givenLines(formula: Formula, inPart: boolean): Line[] {
    const { opening, sentence } = this.outline.contextOf(formula);
    const own = this.around.context;
    const changes = opening.has('altered') || (opening.has('otherProblem') && !opening.has('therefore'));
    const isGiven =
      (holds(own.sentence.span, formula.span.start) && opening.length === own.opening.length) ||
      ((inPart || !changes) &&
        introducesPremise(opening, formula.span.start < own.formula.span.start) &&
        (!sentence.isQuestion || opening.has('given', 'supposing')));
    return linesOf(formula).filter(
      (line) => line.lead !== 'implication' && (isGiven || this.around.sentence().includes(line)),
    );
  }

  /** n = 1, 3, … runs through several values, in one formula or in more. */
  private isListed(formula: Formula, line: Line): boolean {
    const context = this.outline.contextOf(formula);
    const lines = linesOf(formula);
    const [following] = context.after(1);
    const isNext =
      following && holds(context.sentence.span, following.span.start) && context.tail.past('and', 'or').length === 0;
    const next = lines[lines.indexOf(line) + 1] ?? (isNext ? linesOf(following)[0] : undefined);
    return (
      !!next && !next.tokens.some(isRelation) && (lines.includes(next) ? next.lead === 'mark' : isDigit(next.tokens[0]))
    );
  }

  private statedValues(formulas: readonly Formula[], inPart: boolean): Value[] {
    return concatMap(formulas, (formula) =>
      concatMap(linesOf(formula), (line) => {
        const values = line.survey.marks.length === 0 ? valuesIn(line, this.equation, this.around) : [];
        if (values.length === 0 || !this.givenLines(formula, inPart).includes(line)) return [];
        return this.isListed(formula, line) ? values.map(({ letter, span }) => ({ letter, span })) : values;
      }),
    );
  }

  /** One for each letter. That of the equation's own sentence comes first, and a letter with several has none that can be used. */
  valuesOf(formulas: readonly Formula[], inPart = false): Value[] {
    const all = this.statedValues(formulas, inPart);
    const { sentence } = this.around.context;
    const isCompared = ({ name }: Letter) =>
      concatMap(formulas, linesOf).some(
        (line) =>
          /[<>≠≤≥]/.test(chainOf(line)?.relations.join() ?? '') &&
          line.survey.letters.some((letter) => letter.name === name),
      );
    const isCoefficient = ({ name }: Letter) =>
      this.equation.sides
        .flat()
        .flatMap(lettersIn)
        .some((letter) => letter.name === name);
    const numbers = groupBy(
      all.filter(({ tree }) => !tree || isNumber(tree)),
      ({ letter }) => letter.name,
    ).flatMap((group): Value[] => {
      const own = group.filter(({ span }) => holds(sentence.span, span.start));
      const [first = group[0], ...others] = own.length > 0 ? own : group;
      const value = scalarOf(first);
      if (!value || !others.every((other) => scalarOf(other)?.equals(value)))
        return [{ letter: first.letter, span: first.span }];
      // That a coefficient is zero is one of the cases that a text goes through.
      const isCase =
        value.isZero() && !inPart && isCoefficient(first.letter) && (own.length === 0 || isCompared(first.letter));
      return isCase ? [] : [first];
    });
    return [...numbers, ...derived(all, numbers)];
  }

  /** The first that the formulas give, sentence by sentence, until there are enough. */
  conditionsOf(formulas: readonly Formula[], inPart = false): Sides[] | Refusal {
    const { scope, letters, span } = this.equation;
    const isOpen = openLetters([...letters.values()], scope, this.around);
    const mayHold = ({ survey }: Line) =>
      survey.uses.length > 0 || survey.letters.some(({ name }) => name === scope.variable.name);
    const sentences = groupBy(formulas, (formula) => String(this.outline.contextOf(formula).sentence.index));
    return guard(span, () => {
      const found = new Map<string, Sides>();
      for (const group of sentences.filter((each) => concatMap(each, linesOf).some(mayHold))) {
        const lines = inComponents(concatMap(group, (formula) => this.givenLines(formula, inPart)));
        const others = lines.filter((line) => line.span !== this.written.line.span);
        const own = readLines(others, scope, this.around, isOpen).filter((sides) => isBelowOrder(sides, this.order));
        if (new Set(own.map(subjectOf)).size < own.length) return [];
        const added = own.filter((each) => !found.has(subjectOf(each)));
        if (found.size > 0 && found.size + added.length > this.order) break;
        for (const each of added) found.set(subjectOf(each), each);
        if (found.size > 0 && found.size >= this.order) break;
      }
      return [...found.values()];
    });
  }

  /** Once a solution is written with nothing left open, values at points are computed from it. */
  untilSolved(formulas: readonly Formula[]): readonly Formula[] {
    const { scope, letters } = this.equation;
    const isSolution = (line: Line) =>
      scope.unknowns.has(definedLetter(line)?.name ?? '') &&
      line.survey.marks.length === 0 &&
      line.survey.letters.some(({ name }) => name === scope.variable.name) &&
      line.survey.letters.every(({ name }) => letters.has(name) || name === 'e' || name === 'pi');
    const end = formulas.findIndex((formula) => linesOf(formula).some(isSolution));
    return end < 0 ? formulas : formulas.slice(0, end);
  }

  /** Those that the words give to the variable or an unknown: “where t is in hours”. */
  unitsOf(formulas: readonly Formula[]): Unit[] {
    const { scope } = this.equation;
    const { text } = this.outline.document;
    return concatMap(formulas, (formula) => {
      const [line, other] = linesOf(formula);
      const name = line && !other && membersOf(line).length === 1 ? line.survey.letters[0]?.name : undefined;
      const isOwn = name !== undefined && (name === scope.variable.name || scope.unknowns.has(name));
      const unit = isOwn ? unitEnding(text.slice(formula.span.end, formula.span.end + 50)) : undefined;
      return unit ? [unit] : [];
    });
  }
}

/** τ = RC, where R and C have values and τ has no other. */
function derived(all: readonly Value[], numbers: readonly Value[]): Value[] {
  const known = new Map(numbers.flatMap(({ letter, tree }) => (tree ? [[letter.name, tree] as const] : [])));
  const open = all.filter(({ letter }) => !numbers.some((number) => number.letter.name === letter.name));
  return groupBy(open, ({ letter }) => letter.name).flatMap(([value, other]) => {
    const tree = value.tree && !other && !isNumber(value.tree) ? withLetters(value.tree, known) : undefined;
    return tree && scalarOf({ ...value, tree }) ? [{ ...value, tree }] : [];
  });
}

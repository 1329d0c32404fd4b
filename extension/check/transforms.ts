// A written transform: Y(s) for an initial value problem nearby, or the value of ℒ{…} or ℒ⁻¹{…}.
// Working passes through many forms that are not yet the transform, so one that does not fit is listed and not warned of.
import { concatMap } from '../algebra/collections';
import { hasStar } from '../equation/convolution';
import { X } from '../algebra/functions/variable';
import { inverted, transformAt, type Transform } from '../algebra/transforms/laplace';
import { Func } from '../algebra/functions/func';
import type { Formula } from '../document/model';
import { isIgnored, readDirectives } from '../equation/directive';
import { evaluateForm } from '../equation/exact/evaluate';
import { equationsIn } from '../equation/find';
import { posedBy, withLaterDefinitions } from '../equation/givens';
import { guard } from '../equation/guard';
import { callOf, chainOf, linesOf, type Line } from '../equation/line';
import { resolve } from '../equation/resolve';
import { Surroundings } from '../equation/surroundings';
import { isRefusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import { letterOf, plainLetter, someLetter, type Letter, type Node } from '../latex/tree';
import type { Outline } from '../outline/outline';
import { classify } from '../problem/classify';
import { appliedIn, readTransform, transformMember } from '../problem/transforms/expression';
import { agree, byCramer } from '../solver/laplace';
import { sourcesOf } from './reach';

export interface WrittenTransform {
  readonly formula: Formula;
  readonly span: Span;
  readonly fits: boolean;
}

const S = plainLetter('s');
const MOST_EQUATIONS = 6;

function valueOf(node: Node, variable: Letter, formula: Formula, values = readDirectives(formula).values): Func {
  const none = new Set<string>();
  const scope = { variable, unknowns: none, functions: none, operatorD: false, values };
  return evaluateForm(resolve(node, scope), scope).rest;
}

const isSame = (written: Func, transform: Transform) => written.flat.sub(transformAt(transform, X)).vanishes();

/** The y of Y(s), of Y, or of ℒ{y}. */
function transformedBy(head: Node): string | undefined {
  const applied = appliedIn(head);
  const { letter, argument } = callOf(applied?.operand ?? head) ?? {};
  if (applied) return applied.isInverse ? undefined : letter?.name;
  return letter && /^[A-Z]$/.test(letter.stem) && (!argument || letterOf(argument)?.name === S.name)
    ? letter.name.toLowerCase()
    : undefined;
}

/** For each of the last problems in that unknown, its transform. */
function transformsOf(outline: Outline, formula: Formula, name: string): Transform[] {
  const earlier = sourcesOf(outline, outline.passageAt(formula.span.start)).flatMap(({ formulas }) =>
    formulas.filter(({ span }) => span.start < formula.span.start).reverse(),
  );
  const own = earlier
    .flatMap((other) => equationsIn(outline, other))
    .filter(({ equation }) => !isRefusal(equation) && equation.unknowns.some((unknown) => unknown.name === name));
  return own.slice(0, MOST_EQUATIONS).flatMap((written) =>
    posedBy(outline, withLaterDefinitions(outline, written)).flatMap(({ equation }) => {
      const problem = isRefusal(equation) ? undefined : classify(equation);
      if (!problem || isRefusal(problem)) return [];
      const found = guard(
        problem.span,
        () => byCramer(problem)?.transforms[problem.unknowns.findIndex((unknown) => unknown.name === name)],
      );
      return found && !isRefusal(found) ? [found] : [];
    }),
  );
}

/** Undefined for a line that is no written transform. */
function fitsIn(
  outline: Outline,
  formula: Formula,
  line: Line,
  [head, last]: readonly [Node, Node],
): boolean | undefined {
  const around = () => new Surroundings(outline, formula);
  const applied = transformMember(line, around);
  if (applied && applied.member !== last) {
    const { transform, original, s, time, positives } = readTransform(line, applied, around());
    const written = valueOf(last, original ? s : time, formula);
    return original
      ? isSame(written, transform)
      : agree([written], [Func.sum(transform.map((term) => inverted(term, positives).value))]);
  }
  const name = someLetter(last, (letter) => letter.name === S.name) ? transformedBy(head) : undefined;
  const transforms = name ? transformsOf(outline, formula, name) : [];
  return transforms.length > 0
    ? transforms.some((transform) => isSame(valueOf(last, S, formula), transform))
    : undefined;
}

export function writtenTransforms(outline: Outline, formula: Formula): WrittenTransform[] {
  return concatMap(isIgnored(formula) || hasStar(formula) ? [] : linesOf(formula), (line) => {
    const { members = [], relations = [] } = chainOf(line) ?? {};
    const [head, last] = [members[0], members.at(-1)];
    const isCandidate = line.survey.letters.some(({ name }) => name === S.name || name === 'Lcal');
    if (!head || !last || head === last || !isCandidate || relations.some((relation) => relation !== '=')) return [];
    const fits = guard(line.span, () => fitsIn(outline, formula, line, [head, last]));
    return typeof fits === 'boolean' ? [{ formula, span: line.span, fits }] : [];
  });
}

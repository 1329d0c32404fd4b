// The answers of the classical methods.
import { add, neg, scale, sub } from '../../algebra/symbolic/arithmetic';
import { sizeOf } from '../../algebra/symbolic/simplify';
import { HALF, isZero, termsOf, type Sym } from '../../algebra/symbolic/sym';
import { isRefusal } from '../../latex/refusal';
import type { ClassicalSolution } from '../../solver/classical';
import { isExplicit, type Curve } from '../../solver/families/curve';
import type { End, Interval } from '../../solver/families/interval';
import type { Answer, Part } from '../answers';
import { number } from '../expr';
import { toLatex } from '../latex';
import { ofVariable, particularName } from '../names';
import { prose } from '../prose';
import type { SymPen } from './pen';

const END_DIGITS = 4;
const LONGEST_END = 12;

/** An end with no short formula is rounded inwards, so that the statement stays true. */
function endLatex({ exact, value }: End, side: 1 | -1, pen: SymPen): string {
  if (exact && (exact.letters.length > 0 || sizeOf(exact) <= LONGEST_END)) return pen.of(exact);
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) + 1 - END_DIGITS);
  const rounded = (side > 0 ? Math.floor : Math.ceil)(value / unit) * unit;
  return toLatex(number(Number(rounded.toPrecision(END_DIGITS))), pen.style);
}

export function intervalLatex({ from, to }: Interval, pen: SymPen): string {
  const x = pen.of(pen.problem.ode.x);
  const less = (end: End) => (end.isClosed ? '\\le' : '<');
  if (from && !to) return `${x} ${from.isClosed ? '\\ge' : '>'} ${endLatex(from, -1, pen)}`;
  const upper = to ? `${less(to)} ${endLatex(to, 1, pen)}` : '< \\infty';
  return `${from ? `${endLatex(from, -1, pen)} ${less(from)} ` : to ? '' : '-\\infty < '}${x} ${upper}`;
}

function partOf(curve: Curve, name: string, pen: SymPen, interval?: Interval): Part {
  const isImplicit = !isExplicit(curve, pen.problem.ode.y);
  return {
    name: isImplicit ? pen.of(curve.left) : name,
    latex: pen.of(curve.right),
    text: () => (isImplicit ? `Eq(${pen.text(curve.left)}, ${pen.text(curve.right)})` : pen.text(curve.right)),
    isImplicit,
    provided: interval ? [] : curve.provided.map((value) => pen.inequality(value, '>')),
    interval: interval && intervalLatex(interval, pen),
  };
}

/** Two branches as one formula with ±, if they differ in the sign of one term. */
function withBothSigns(first: Curve, second: Curve | undefined, pen: SymPen): string | undefined {
  if (first.left.key !== second?.left.key) return undefined;
  const [middle, half] = [add, sub].map((join) => scale(join(first.right, second.right), HALF.value)) as [Sym, Sym];
  if (termsOf(half).length !== 1 || termsOf(middle).length >= termsOf(first.right).length) return undefined;
  const signed = pen.of(half);
  const size = signed.startsWith('-') ? pen.of(neg(half)) : signed;
  return isZero(middle) ? `\\pm ${size}` : `${pen.of(middle)} \\pm ${size}`;
}

/** The curves as they are shown, each with what it needs. */
function alternativesOf(curves: readonly Curve[], parts: readonly Part[], pen: SymPen): Pick<Part, 'name' | 'latex'>[] {
  const lines: Pick<Part, 'name' | 'latex'>[] = [];
  for (let k = 0, curve, part; (curve = curves[k]) && (part = parts[k]); k++) {
    const both = [part, parts[k + 1]].every(
      (each) => each?.interval === part.interval && each?.provided?.join() === part.provided?.join(),
    )
      ? withBothSigns(curve, curves[k + 1], pen)
      : undefined;
    const needs = [
      ...(part.provided ?? []),
      ...(part.interval && !part.interval.includes('infty') ? [part.interval] : []),
    ];
    lines.push({
      name: part.name,
      latex: (both ?? part.latex) + (needs.length > 0 ? `\\quad (${needs.join(',\\ ')})` : ''),
    });
    if (both) k++;
  }
  return lines;
}

export function curveLines(curves: readonly Curve[], pen: SymPen): Pick<Part, 'name' | 'latex'>[] {
  return alternativesOf(
    curves,
    curves.map((curve) => ({ ...partOf(curve, '', pen), name: pen.of(curve.left) })),
    pen,
  );
}

function answerOf(
  kind: Answer['kind'],
  curves: readonly Curve[],
  pen: SymPen,
  intervals: readonly (Interval | undefined)[] = [],
): Answer[] {
  const { style, problem } = pen;
  const own = kind === 'particular' ? particularName(problem.unknown, style) : problem.unknown.latex;
  const name = curves.every((curve) => isExplicit(curve, problem.ode.y)) ? ofVariable(own, style) : own;
  const parts = curves.map((curve, k) => partOf(curve, name, pen, intervals[k]));
  const definitions = curves.flatMap(({ left, right, roots }) => {
    const values = roots?.map((root) => `${problem.unknown.latex} = ${pen.of(root)}`);
    return values
      ? [
          {
            formulas: values,
            clause: prose`${`${pen.of(left)} = ${pen.of(right)}`} means ${values.join(',\\ ')} for any whole number ${pen.name('#n')}`,
          },
        ]
      : [];
  });
  return parts.length > 0
    ? [
        {
          kind,
          relation: '=',
          parts: parts.slice(0, 1),
          others: parts.slice(1),
          alternatives: alternativesOf(curves, parts, pen),
          definitions,
        },
      ]
    : [];
}

/** The most specific first. */
export function classicalAnswers({ families, singular, particular, fit }: ClassicalSolution, pen: SymPen): Answer[] {
  return [
    ...(fit && !isRefusal(fit) ? answerOf('fitted', fit.curves, pen, fit.intervals) : []),
    ...answerOf('general', [...families, ...singular], pen),
    ...answerOf('particular', particular ? [particular] : [], pen),
  ];
}

// Steps, impulses, and functions that are given piece by piece.
import { Func, isAfter } from '../../algebra/functions/func';
import type { Scalar } from '../../algebra/numbers/scalar';
import { signOf } from '../../algebra/numbers/sign';
import { parseFormula } from '../../latex/formula';
import { isRefusal, refuse } from '../../latex/refusal';
import { letterOf, type Chain, type Letter, type Node, type NodeOf } from '../../latex/tree';

/** Where a linear argument is zero, and how steeply it rises there. */
function crossing(argument: Func): { at: Scalar; slope: Scalar; rises: boolean } | undefined {
  const line = argument.onlyClosed?.polynomial;
  const sign = line?.degree === 1 && line.isReal() ? signOf(line.leading) : undefined;
  return line && sign && { at: line.coefficient(0).div(line.leading).neg(), slope: line.leading, rises: sign > 0 };
}

export function stepOf(argument: Func): Func | undefined {
  const { at, rises } = crossing(argument) ?? {};
  return at && (rises ? Func.step(at) : Func.ONE.sub(Func.step(at)));
}

export function signumOf(argument: Func): Func | undefined {
  const step = stepOf(argument);
  return step?.add(step).sub(Func.ONE);
}

export function impulseOf(argument: Func): Func | undefined {
  const found = crossing(argument);
  return (
    found &&
    Func.from({ impulses: [{ at: found.at, weight: found.slope.inverse().times(found.rises ? 1 : -1), order: 0 }] })
  );
}

const STEP_LETTERS = /^([uUH]|[UH]cal|[tT]heta|(?:var)?epsilon)$/;
/** Subscripts that are a point, as in u_c(t), and not a name, as in u_s(t). */
const POINTS = /^([abcT]|tau|t0|.*pi.*|[\d_]+)$/;

/** What kind of function a letter before a bracket is, by its name alone. */
export function stepOrImpulse({ stem, subscript }: Letter): 'step' | 'impulse' | undefined {
  if (subscript !== undefined && !POINTS.test(subscript)) return undefined;
  return stem === 'delta' ? 'impulse' : STEP_LETTERS.test(stem) ? 'step' : undefined;
}

/** The a of u_a(t). */
export function subscriptTree({ latex }: Letter): Node | undefined {
  const statements = latex.includes('_') ? parseFormula(latex.slice(latex.indexOf('_') + 1), 0, new Map()) : [];
  const chain = isRefusal(statements) ? undefined : statements[0]?.chain;
  return chain && !isRefusal(chain) ? chain.members[0] : undefined;
}

/** The ends of a range such as 0 ≤ t < 1 or t > π. */
export function endsOf({ members, relations }: Chain, variable: Letter): { from?: Node; to?: Node } | undefined {
  const index = members.findIndex((member) => letterOf(member)?.name === variable.name);
  const [rising, falling] = [/[<≤]/, /[>≥]/].map((pattern) => relations.every((relation) => pattern.test(relation)));
  if (index < 0 || members.length < 2 || index > 1 || members.length - index > 2 || !(rising || falling))
    return undefined;
  const [before, after] = [members[index - 1], members[index + 1]];
  return rising ? { from: before, to: after } : { from: after, to: before };
}

/** Without an “otherwise”, the pieces must meet end to end, and the outer two go on for ever. */
export function joinPieces({ pieces, span }: NodeOf<'cases'>, variable: Letter, valueOf: (node: Node) => Func): Func {
  const unclear = () =>
    refuse(
      'unsupported',
      `The cases must be ranges of ${variable.name} that meet end to end, or come with an “otherwise”.`,
      span,
    );
  const point = (node: Node | undefined) => node && (valueOf(node).constant ?? unclear());
  const [fallback, second] = pieces.filter(({ range }) => !range).map(({ value }) => valueOf(value));
  const ranged = pieces.flatMap(({ value, range }) => {
    const ends = range && (endsOf(range, variable) ?? unclear());
    return ends ? [{ value: valueOf(value), from: point(ends.from), to: point(ends.to) }] : [];
  });
  const meets = (a: (typeof ranged)[number], b: (typeof ranged)[number]) => !!a.to && !!b.from && a.to.equals(b.from);
  const first = ranged.filter((piece) => !ranged.some((other) => meets(other, piece)));
  const last = ranged.filter((piece) => !ranged.some((other) => meets(piece, other)));
  const follows = (a: (typeof ranged)[number], b: (typeof ranged)[number]) =>
    !!a.to && !!b.from && isAfter(b.from, a.to, true);
  const apart = () =>
    first.length === 1 || ranged.every((a) => ranged.every((b) => a === b || follows(a, b) || follows(b, a)));
  if (second || (fallback ? !apart() : first.length !== 1 || last.length !== 1)) unclear();
  return Func.sum([
    fallback ?? Func.ZERO,
    ...ranged.map((piece) => {
      const [from, to] = fallback
        ? [piece.from, piece.to]
        : [first.includes(piece) ? undefined : piece.from, last.includes(piece) ? undefined : piece.to];
      return (from ? Func.step(from) : Func.ONE)
        .sub(to ? Func.step(to) : Func.ZERO)
        .mul(piece.value.sub(fallback ?? Func.ZERO));
    }),
  ]);
}

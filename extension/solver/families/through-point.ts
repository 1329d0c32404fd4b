// The solutions of a first-order equation that pass through a point.
import { concatMap, distinctBy } from '../../algebra/collections';
import { approximate, type Point } from '../../algebra/symbolic/approximate';
import { add, ifDefined, mul, neg, pow, sub } from '../../algebra/symbolic/arithmetic';
import { derivative } from '../../algebra/symbolic/derivative';
import { isolate, TURNS } from '../../algebra/symbolic/isolate';
import { withSignsAt } from '../../algebra/symbolic/logarithms';
import { mapParts, rewrite, substitute, substituteAll } from '../../algebra/symbolic/rewrite';
import { positivePart, simplify, sizeOf } from '../../algebra/symbolic/simplify';
import {
  has,
  integerOf,
  integral,
  isCall,
  MINUS_ONE,
  num,
  within,
  ZERO,
  type Sym,
  type SymLetter,
} from '../../algebra/symbolic/sym';
import { vanishes } from '../../algebra/symbolic/zero';
import { residualAt, type Ode } from '../../problem/classical/ode';
import type { Fitted, General, Start } from '../methods/method';
import { stepsIn, type Move } from '../methods/steps';
import { curveKey, gapOf, isExplicit, mapCurve, relation, withValue, type Curve } from './curve';
import { drawsFor } from './draws';
import { holdsAt, residualAlong, verified } from './verify';

const NEAR = 1e-3;

const isClose = (a: number, b: number) => Math.abs(a - b) <= 1e-7 * Math.max(Math.abs(a), Math.abs(b)) + 1e-11;

/** The sides of a point on which a function solves the equation. */
export function sidesOf(value: Sym, ode: Ode, at: Sym, draw: Point = {}): (1 | -1)[] {
  const gap = ifDefined(() => residualAt(ode, value));
  return ([1, -1] as const).filter((side) => {
    const point = { ...draw, [ode.x.key]: approximate(at, draw) + side * NEAR };
    return gap && Number.isFinite(approximate(value, point) + approximate(gap, point)) && holdsAt(gap, point) !== false;
  });
}

/** Each integral from the initial point, which only changes the constant. */
export function fromStart(value: Sym, point: ReadonlyMap<string, Sym>): Sym {
  if (value.kind !== 'integral')
    return value.key.includes('∫') ? mapParts(value, (part) => fromStart(part, point)) : value;
  const from = substituteAll(value.to, point);
  return integral(fromStart(value.integrand, new Map([[value.dummy.key, from]])), value.dummy, from, value.to);
}

/** Without the bars that stand in a logarithm, under a root or below a line, where the solution must end anyway. */
export function withoutBars(value: Sym, points: readonly Point[]): Sym {
  if (!value.key.includes('abs[')) return value;
  const singular = within(value).flatMap((part) => {
    const inner = isCall(part, 'ln')
      ? part.argument
      : part.kind === 'power' && (integerOf(part.exponent) ?? -1) < 0
        ? part.base
        : part;
    return inner !== part && isCall(inner, 'abs') ? inner.argument.key : [];
  });
  return withSignsAt(value, points, ({ key }) => singular.includes(key));
}

/** An odd root of what is negative at the start is written as minus a root, which any program takes to be real. */
function withPositiveRadicands(value: Sym, point: Point): Sym {
  return rewrite(value, (part) => {
    if (part.kind !== 'power' || part.exponent.kind !== 'number' || part.base.kind !== 'sum') return part;
    const isOddRoot = part.exponent.value.d > 1n && part.exponent.value.d % 2n === 1n;
    return isOddRoot && approximate(part.base, point) < 0
      ? mul(pow(MINUS_ONE, part.exponent), pow(neg(part.base), part.exponent))
      : part;
  });
}

class Through {
  readonly point: ReadonlyMap<string, Sym>;
  readonly #points: readonly Point[];

  constructor(
    private readonly ode: Ode,
    private readonly at: Sym,
    private readonly height: Sym,
    /** Whether a vertical tangent at the point will do. */
    private readonly isLoose: boolean,
  ) {
    const { x, y, residual } = ode;
    this.point = new Map([
      [x.key, at],
      [y.key, height],
    ]);
    this.#points = drawsFor(residual, at, height).map((draw) => ({
      ...draw,
      [x.key]: approximate(at, draw),
      [y.key]: approximate(height, draw),
    }));
  }

  there(value: Sym): Sym | undefined {
    return ifDefined(() => substituteAll(value, this.point));
  }

  /** Undefined where that depends on the parameters. */
  private passes(value: Sym): boolean | undefined {
    const { ode, at } = this;
    const verdicts = this.#points.flatMap((point) => {
      const [from = NaN, height = NaN] = [point[ode.x.key], point[ode.y.key]];
      const found = approximate(value, point);
      if (!Number.isFinite(found)) return [];
      const [side] = isClose(found, height) ? sidesOf(value, ode, at, point) : [];
      const rise = (step: number) =>
        Math.abs(approximate(value, { ...point, [ode.x.key]: from + (side ?? 1) * step }) - found) / step;
      return [!!side && (this.isLoose || rise(1e-9) < 5 * rise(1e-6) + 1)];
    });
    return verdicts.includes(true) && verdicts.includes(false) ? undefined : verdicts.includes(true);
  }

  /** The one of its periods that comes nearest to the point. */
  private turned(value: Sym): Sym {
    const at = (n: number) => approximate(sub(value, this.height), { ...this.#points[0], [TURNS.key]: n });
    const turns = Math.round(at(0) / (at(0) - at(1)));
    return substitute(value, TURNS, num(Number.isSafeInteger(turns) ? turns : 0));
  }

  /** √(x²) is part of the line x, which goes on where the corner would be, unless the equation has the corner too. */
  private plainest(given: Sym): Sym {
    const { x, y } = this.ode;
    const value = simplify(withoutBars(given, this.#points));
    const beside = this.#points.map((point) => ({ ...point, [x.key]: (point[x.key] ?? 0) + NEAR }));
    const smooth = withSignsAt(value, beside);
    const isSolution = smooth !== value && verified(relation(y, smooth), this.ode)?.provided.length === 0;
    return withPositiveRadicands(isSolution ? simplify(smooth) : value, this.#points[0] ?? {});
  }

  private implicit(given: Curve): Curve[] {
    const curve = mapCurve(given, (part) => withoutBars(part, this.#points));
    const [level, point = {}] = [gapOf(curve), this.#points[0]];
    const [gap, steepness] = [
      ifDefined(() => residualAlong(this.ode, level)),
      approximate(derivative(level, this.ode.y), point),
    ];
    const isOn = isClose(approximate(curve.left, point), approximate(curve.right, point));
    return gap && isOn && Number.isFinite(1 / steepness + steepness) && holdsAt(gap, point)
      ? [{ ...curve, provided: [] }]
      : [];
  }

  /** The branches of a curve with no constant that pass through the point, each solved for y if that is not too long. */
  branches(curve: Curve): Curve[] {
    const { y } = this.ode;
    const plain = mapCurve(curve, (part) => withoutBars(part, this.#points));
    const roots = isExplicit(plain, y)
      ? [{ value: plain.right, provided: plain.provided }]
      : isolate(plain.left, plain.right, y);
    const found = (roots ?? []).flatMap(({ value: root, provided }) => {
      const value = ifDefined(() => this.plainest(has(root, TURNS) ? this.turned(root) : root));
      const verdict = value && this.passes(value);
      const needed = [...plain.provided, ...provided].filter((each) => has(each, this.ode.x) && !has(each, y));
      const own = distinctBy(
        needed.map((each) => positivePart(simplify(each))),
        ({ key }) => key,
      );
      return value && verdict !== false
        ? [{ curve: { ...relation(y, value, own), isSampled: curve.isSampled }, isSure: verdict }]
        : [];
    });
    const isShort = ({ right }: Curve) => isExplicit(plain, y) || sizeOf(right) <= 2 * sizeOf(gapOf(plain)) + 16;
    const curves = found.map((each) => each.curve);
    if (found.length > 0 && found.every(({ isSure }) => isSure) && curves.every(isShort)) return curves;
    return isExplicit(plain, y) ? [] : this.implicit(plain);
  }

  /** The members of a family that pass through the point, with the steps to each. */
  members(given: Curve, c: SymLetter): { curve: Curve; moves: Move[] }[] {
    const family = ifDefined(() => mapCurve(given, (part) => fromStart(part, this.point))) ?? given;
    const [left, right] = [family.left, family.right].map((side) => this.there(side));
    const demands = left && right ? [[left, right] as const] : [];
    const roots =
      left && right ? (isolate(right, left, c) ?? []).map(({ value }) => substitute(value, TURNS, ZERO)) : [ZERO];
    return concatMap(roots, (root) => {
      const value = simplify(withSignsAt(root, this.#points));
      const member = withValue(family, c, value);
      const how = isExplicit(family, this.ode.y) ? 'constants' : 'branch';
      return (member ? this.branches(member) : []).map((curve) => ({
        curve,
        moves: [
          { rule: 'conditions', demands, values: [[c, value]] },
          { rule: 'fitted', curves: [curve], how: isExplicit(curve, this.ode.y) ? how : 'constants' },
        ],
      }));
    });
  }
}

function isSame(a: Curve, b: Curve): boolean {
  return curveKey(a) === curveKey(b) || (a.left.key === b.left.key && vanishes(add(a.right, neg(b.right))));
}

export function throughPoint(
  { families, singular }: General,
  ode: Ode,
  { at, values: [height = ZERO] }: Start,
  c: SymLetter,
  isLoose = false,
): Fitted {
  const through = new Through(ode, at, height, isLoose);
  const open = families.filter((family) => {
    const gap = through.there(gapOf(family));
    return gap && vanishes(gap);
  });
  if (open.length > 0) return { steps: [], curves: open, free: [c] };
  const constants = concatMap(singular, (curve) => through.branches(curve)).map((curve) => ({
    curve,
    moves: [{ rule: 'fitted', curves: [curve], how: 'singular' } as const],
  }));
  const all = [...constants, ...concatMap(families, (family) => through.members(family, c))];
  const distinct = all.filter(({ curve }, k) => !all.slice(0, k).some((other) => isSame(other.curve, curve)));
  return {
    steps: stepsIn(ode, ...distinct.flatMap(({ moves }) => moves)),
    curves: distinct.map(({ curve }) => curve),
    free: [],
  };
}

// The rate of change of an equation's state, for some values of its parameters.
import { range } from '../../algebra/numbers/integer';
import { compile, constantValue, type Compiled } from '../../algebra/numeric/compile';
import { genericValue } from '../../algebra/numeric/evaluation';
import { allParts, partsOf, symbolsIn, type Expression } from '../../algebra/numeric/expression';
import type { Rate } from '../../algebra/numeric/runge-kutta';
import { refuse } from '../../latex/refusal';
import type { Dynamics } from './dynamics';
import { evenly, zerosOf } from './zeros';

/** A point at which the integration starts afresh. */
export interface Break {
  readonly at: number;
  /** For an impulse: changes the state as it passes, forwards or backwards. */
  readonly jump?: (y: Float64Array, direction: number) => void;
}

export interface Field {
  readonly size: number;
  readonly isAutonomous: boolean;
  readonly rate: Rate;
  /** The signs of all that the equation divides by. Absent where it divides by nothing that varies. */
  readonly region?: (x: number, y: Float64Array) => number;
  /** Its steps and impulses between two points, in order. */
  readonly breaks: (from: number, to: number) => Break[];
}

const PROBES = 400;

/** Solves in place, by elimination with pivots, and gives the determinant. Each row ends in its right side. */
function eliminate(rows: Float64Array[]): number {
  const size = rows.length;
  const entry = (i: number, j: number) => (rows[i] as Float64Array)[j] as number;
  let determinant = 1;
  for (let j = 0; j < size; j++) {
    let best = j;
    for (let i = j + 1; i < size; i++) if (Math.abs(entry(i, j)) > Math.abs(entry(best, j))) best = i;
    const [row, pivot] = [rows[best] as Float64Array, entry(best, j)];
    rows[best] = rows[j] as Float64Array;
    rows[j] = row;
    determinant *= best === j ? pivot : -pivot;
    for (let k = j; k <= size; k++) row[k] = (row[k] as number) / pivot;
    for (const other of rows) {
      const factor = other[j] as number;
      if (other !== row) for (let k = j; k <= size; k++) other[k] = (other[k] as number) - factor * (row[k] as number);
    }
  }
  return determinant;
}

function divisorsIn(residuals: readonly Expression[]): Expression[] {
  return allParts(residuals)
    .flatMap((part) => {
      if (part.kind === 'quotient') return part.bottom.kind === 'product' ? partsOf(part.bottom) : part.bottom;
      return part.kind === 'radical' && part.exponent < 0 ? part.base : [];
    })
    .map((divisor) => (divisor.kind === 'radical' ? divisor.base : divisor));
}

/** Refuses an equation that is not linear in its highest derivatives, since that may have several slopes at a point, or none. */
export function fieldOf(dynamics: Dynamics, constants: ReadonlyMap<string, number>): Field {
  const { equation, orders, components, impulses, isAutonomous } = dynamics;
  const [size, count] = [components.length, orders.length];
  const firsts = equation.unknowns.map((letter) => components.findIndex(({ unknown }) => unknown === letter));
  // After the state come the highest derivatives, and then the impulses.
  const places = new Map([
    ...equation.unknowns.map(({ name }, k): [string, number[]] => [
      name,
      [...range(orders[k] ?? 0).map((order) => (firsts[k] ?? 0) + order), size + k],
    ]),
    ...impulses.map(({ name }, k): [string, number[]] => [name, [size + count + k]]),
  ]);
  const compiled = (expression: Expression) => compile(expression, { constants, places });
  const residuals = dynamics.residuals.map(compiled);
  const all = new Float64Array(size + count + impulses.length);
  const rows = residuals.map(() => new Float64Array(count + 1));
  const coefficients = new Float64Array(count * count);
  const highest = new Float64Array(count);

  /** Each coefficient is the change that a trial value makes, which is large enough to show beside the rest. */
  function solveAt(x: number, y: Float64Array): number {
    for (let k = 0; k < size; k++) all[k] = y[k] as number;
    for (let i = 0; i < count; i++) {
      const [residual, row] = [residuals[i] as Compiled, rows[i] as Float64Array];
      const rest = residual(x, all);
      const trial = 1e6 * (1 + Math.abs(rest));
      row[count] = -rest;
      for (let j = 0; j < count; j++) {
        all[size + j] = trial;
        row[j] = coefficients[i * count + j] = (residual(x, all) - rest) / trial;
        all[size + j] = 0;
      }
    }
    const determinant = eliminate(rows);
    for (let i = 0; i < count; i++) highest[i] = (rows[i] as Float64Array)[count] as number;
    return determinant;
  }

  const samples = range(12).map((seed) => ({
    x: genericValue('x', seed) * ([1, 0.3, -2][seed % 3] ?? 1),
    y: Float64Array.from(
      range(size),
      (k) => genericValue(`y ${k}`, seed) * ([1, 0.3, -1, -3][(seed + k * (seed >> 2)) % 4] ?? 1),
    ),
  }));
  const probes = samples.flatMap(({ x, y }) => {
    solveAt(x, y);
    const rests = residuals.map((residual) => Math.abs(residual(x, all)));
    const whole = all.map((value, k) => (k < size ? value : (highest[k - size] ?? 0)));
    const isSolved = residuals.every((residual) => Math.abs(residual(x, whole)) <= 1e-6 * Math.max(1e-9, ...rests));
    return rests.every(Number.isFinite) ? [{ isSolved, coefficients: coefficients.slice() }] : [];
  });
  if (!probes.every(({ isSolved }) => isSolved))
    refuse(
      'unsupported',
      'To be integrated, it must give one value for each highest derivative. Solve it for them.',
      equation.span,
    );

  const tops = firsts.map((first, k) => first + (orders[k] ?? 0) - 1);
  // Mostly each line gives one derivative, with a constant before it. The probes cannot vouch for that across a step.
  const [{ coefficients: usual = coefficients } = {}] = probes;
  const isSteady = probes.every((probe) =>
    probe.coefficients.every((value, k) => Math.abs(value - (usual[k] ?? 0)) <= 1e-12 * Math.abs(value)),
  );
  const isPlain =
    probes.length > 3 &&
    isSteady &&
    usual.every((value, k) => (value !== 0) === (k % (count + 1) === 0)) &&
    !allParts(dynamics.residuals).some(({ kind }) => kind === 'choice');
  const rate: Rate = (x, y, slope) => {
    if (isPlain) {
      for (let k = 0; k < size; k++) all[k] = y[k] as number;
      for (let k = 0; k < count; k++)
        highest[k] = -(residuals[k] as Compiled)(x, all) / (usual[k * (count + 1)] as number);
    } else solveAt(x, y);
    for (let k = 1; k < size; k++) slope[k - 1] = y[k] as number;
    for (let k = 0; k < count; k++) slope[tops[k] as number] = highest[k] as number;
  };

  const isOfState = (expression: Expression) => symbolsIn([expression]).some((name) => places.has(name));
  const varies = (expression: Expression) =>
    isOfState(expression) || allParts([expression]).some(({ kind }) => kind === 'variable');
  const divisors = divisorsIn(dynamics.residuals).filter(varies).map(compiled);
  const isRegular = divisors.length === 0 && isSteady;
  const region = (x: number, y: Float64Array) =>
    divisors.reduce((signs, divisor) => 2 * signs + Number(divisor(x, all) > 0), Number(solveAt(x, y) > 0));

  const tests = allParts(dynamics.residuals).flatMap((part) =>
    part.kind === 'choice' && !isOfState(part.test) ? compiled(part.test) : [],
  );
  const kicks = impulses.map(({ at, weight }, k): Break => {
    const [point, strength] = [constantValue(at, constants), constantValue(weight, constants)];
    const jump = (y: Float64Array, direction: number) => {
      const [without = highest, within = highest] = [0, direction * strength].map((value) => {
        all[size + count + k] = value;
        solveAt(point, y);
        all[size + count + k] = 0;
        return highest.slice();
      });
      tops.forEach((top, j) => (y[top] = (y[top] as number) + (within[j] as number) - (without[j] as number)));
    };
    return { at: point, jump };
  });
  const breaks = (from: number, to: number) =>
    [
      ...tests.flatMap((test) => zerosOf((x) => test(x, all), evenly(from, to, PROBES)).map((at) => ({ at }))),
      ...kicks.filter(({ at }) => from <= at && at <= to),
    ].sort((a, b) => a.at - b.at);
  return { size, isAutonomous, rate, region: isRegular ? undefined : region, breaks };
}

/** Its rate at one state, as a new array. */
export function rateAt({ rate, size }: Field, x: number, state: readonly number[]): number[] {
  const slope = new Float64Array(size);
  rate(x, Float64Array.from(state), slope);
  return [...slope];
}

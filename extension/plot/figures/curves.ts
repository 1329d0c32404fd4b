// The solutions of an equation as functions of its variable, sampled at the same points.
import { Func } from '../../algebra/functions/func';
import { valuesOf, type Drawn } from '../drawing';
import { entry, letterLabel } from '../labels';
import { type Choices, type Role, type Samples, type Trace } from '../model';
import { roughly, solved, type Ending } from '../numerical/solution';
import { pgfmath } from '../pgfmath';
import { startName, type Numerical, type Subject } from './subject';

export interface Sampled {
  readonly role: Role;
  readonly words: string;
  /** For each unknown. */
  readonly columns: readonly Samples[];
  /** For each component of the state, where it was found numerically. */
  readonly state?: readonly Samples[];
  readonly formulas?: readonly (string | undefined)[];
  readonly endings?: readonly Ending[];
}

const asSamples = (values: readonly number[]): Samples => values.map((y) => (Number.isFinite(y) ? y : null));

export function numericalCurve(numerical: Numerical, xs: readonly number[], { isDraft }: Choices): Sampled | undefined {
  const { field, start, dynamics, isFitted } = numerical;
  if (!start) return undefined;
  const { columns, endings } = (isDraft ? roughly : solved)(field, start, xs);
  const state = columns.map(asSamples);
  const own = state.filter((_, k) => dynamics.components[k]?.order === 0);
  return { role: isFitted ? 'main' : 'chosen', words: startName(numerical), columns: own, state, endings };
}

const agree = (a: Samples, b: Samples = []) =>
  a.every((y, k) => y === b[k] || Math.abs((y ?? NaN) - (b[k] ?? NaN)) <= 1e-9 * Math.abs(y ?? 0));

/** A member that is drawn already is left out. */
export function exactCurves({ graphs }: Drawn, xs: readonly number[], wanted: (role: Role) => boolean): Sampled[] {
  const all = graphs
    .filter(({ role }) => wanted(role))
    .map(({ role, label, value }) => {
      const columns = value.map((part) => asSamples(valuesOf(part, xs)));
      const formulas = value.map((part, k) =>
        typeof part !== 'function' && part.onlyClosed ? pgfmath(part.closed, xs, columns[k] ?? []) : undefined,
      );
      return { role, words: label, columns, formulas };
    });
  const isRepeated = (own: Sampled, k: number) =>
    own.role === 'member' &&
    all.slice(0, k).some((other) => own.columns.every((column, j) => agree(column, other.columns[j])));
  return all.filter((each, k) => !isRepeated(each, k) && each.columns.some((column) => column.some((y) => y !== null)));
}

export const isComplex = ({ graphs }: Drawn) =>
  graphs.some(({ value }) => value.some((part) => typeof part !== 'function' && !part.im.equals(Func.ZERO)));

export function tracesOf({ unknowns }: Subject, curves: readonly Sampled[], xs: readonly number[]): Trace[] {
  const isSystem = unknowns.length > 1;
  const hasMain = curves.some(({ role }) => role === 'main');
  return curves.flatMap(({ role, words, columns, formulas }) =>
    columns.map((ys, k) => ({
      role,
      label: entry(words, isSystem && unknowns[k] ? letterLabel(unknowns[k]) : undefined),
      hue:
        !isSystem && role === 'forcing'
          ? undefined
          : k + (role === 'chosen' && (hasMain || !isSystem) ? unknowns.length : 0),
      xs,
      ys,
      formula: formulas?.[k],
    })),
  );
}

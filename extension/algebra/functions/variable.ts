// A function that is no exponential polynomial is a scalar in one more parameter: the variable itself.

import { arbitraryAtom, VARIABLE, type Atom } from '../numbers/atom';
import { distinctBy, groupBy } from '../collections';
import { exp, summands } from '../numbers/elementary';
import type { Rational } from '../numbers/gaussian';
import { Multinomial } from '../numbers/multinomial';
import { Quotient } from '../numbers/quotient';
import { Scalar } from '../numbers/scalar';
import { FUNCTIONS, substitution, withValues } from '../numbers/substitution';

export const X = Scalar.parameter(VARIABLE);

export function varies({ parameters }: Pick<Atom, 'parameters'>): boolean {
  return parameters.includes(VARIABLE);
}

export function valueAt(value: Scalar, point: Scalar): Scalar {
  return withValues(new Map([[VARIABLE, point]]))(value);
}

/** What stands directly inside an atom. */
export function innerOf(atom: Atom): Scalar | undefined {
  return atom.kind === 'root'
    ? Scalar.from(atom.radicand)
    : 'argument' in atom
      ? Scalar.from(atom.argument)
      : undefined;
}

/** The atoms that vary, at any depth. */
export function varyingAtoms(value: Scalar): Atom[] {
  const all = value.atoms.filter(varies).flatMap((atom) => [atom, ...varyingAtoms(innerOf(atom) ?? Scalar.ZERO)]);
  return distinctBy(all, ({ key }) => key);
}

function slopeOf(atom: Atom): Scalar {
  const inner = innerOf(atom);
  if (!inner) return Scalar.ONE;
  const outer = (): Scalar => {
    switch (atom.kind) {
      case 'root':
        return Scalar.atom(atom).div(inner.times(atom.degree));
      case 'arbitrary':
        return Scalar.atom(arbitraryAtom(atom.name, atom.order + 1, atom.argument));
      case 'log':
      case 'logabs':
        return inner.inverse();
      case 'atan':
        return inner.pow(2).add(Scalar.ONE).inverse();
      case 'sin':
        return FUNCTIONS.cos(inner);
      case 'cos':
        return FUNCTIONS.sin(inner).neg();
      default:
        return Scalar.atom(atom);
    }
  };
  return outer().mul(differentiate(inner));
}

function slopeOfSum(sum: Multinomial): Scalar {
  return Scalar.sum(sum.atoms.filter(varies).map((atom) => Scalar.from(sum.derivative(atom)).mul(slopeOf(atom))));
}

export function differentiate(value: Scalar): Scalar {
  if (!varies(value)) return Scalar.ZERO;
  const { numerator, factors } = value.quotient;
  const logarithmic = Scalar.sum(
    factors.map(([base, n]) =>
      slopeOfSum(base)
        .times(n)
        .mul(Scalar.from(Quotient.of(Multinomial.ONE, 1n, [[base, 1]]))),
    ),
  );
  return slopeOfSum(numerator).mul(belowLine(value)).sub(value.mul(logarithmic));
}

/** One over the denominator. */
export function belowLine(value: Scalar): Scalar {
  const { divisor, factors } = value.quotient;
  return Scalar.from(Quotient.of(Multinomial.ONE, divisor, factors));
}

/** The part of a sum that varies, and the part that does not. */
export function splitConstant(value: Scalar): [varying: Scalar, constant: Scalar] {
  const constant = Scalar.sum(
    summands(value).flatMap(({ multiple, unit }) => (varies(unit) ? [] : [unit.mul(Scalar.complex(multiple))])),
  );
  return [value.sub(constant), constant];
}

/**
 * Writes e^x and e^{x/2} as powers of one exponential, and cos 2x and sin x by one angle, so that identities between
 * them become identities of polynomials.
 */
export function onCommonBase(value: Scalar): Scalar {
  const periodic = varyingAtoms(value).flatMap((atom) => {
    const inner = atom.kind === 'exp' || atom.kind === 'cos' || atom.kind === 'sin' ? innerOf(atom) : undefined;
    const [varying, phase] = inner ? splitConstant(inner) : [];
    const scale = varying && summands(varying)[0]?.multiple;
    return varying && phase && scale ? [{ atom, phase, scale, unit: varying.div(Scalar.complex(scale)) }] : [];
  });
  const replacements = new Map<string, Scalar>();
  for (const family of groupBy(periodic, ({ atom, unit }) => `${atom.kind === 'exp'} ${unit.key}`)) {
    if (distinctBy(family, ({ scale, phase }) => `${scale.toFraction()} ${phase.key}`).length === 1) continue;
    const step = family.map(({ scale }) => scale).reduce((a: Rational, b) => a.gcd(b));
    for (const { atom, phase, scale, unit } of family) {
      const times = scale.div(step).valueOf();
      const base = unit.mul(Scalar.complex(step));
      if (atom.kind === 'exp') replacements.set(atom.key, exp(base).pow(times));
      else if (Math.abs(times) <= MOST_MULTIPLE) {
        const turn = exp(Scalar.I.mul(base));
        const whole = (times < 0 ? turn.conjugate() : turn).pow(Math.abs(times)).mul(exp(Scalar.I.mul(phase)));
        replacements.set(atom.key, atom.kind === 'cos' ? whole.re : whole.im);
      }
    }
  }
  return replacements.size === 0 ? value : substitution((atom) => replacements.get(atom.key))(value);
}

const MOST_MULTIPLE = 24;

import { arbitraryAtom, type Atom, type FunctionName } from './atom';
import { atan, exp, log, logAbs } from './elementary';
import type { Multinomial } from './multinomial';
import { principalRoot } from './radical';
import { Scalar } from './scalar';
import { signOf } from './sign';

export const FUNCTIONS: Record<FunctionName, (argument: Scalar) => Scalar> = {
  exp,
  log,
  logabs: logAbs,
  atan,
  cos: (z) =>
    exp(z.mul(Scalar.I))
      .add(exp(z.mul(Scalar.I).neg()))
      .mul(Scalar.HALF),
  sin: (z) =>
    exp(z.mul(Scalar.I))
      .sub(exp(z.mul(Scalar.I).neg()))
      .div(Scalar.I.times(2)),
};

/** A function that replaces atoms by values, inside roots and functions too. */
export function substitution(replacement: (atom: Atom) => Scalar | undefined): (value: Scalar) => Scalar {
  const known = new Map<string, Scalar>();
  const rebuild = (atom: Atom): Scalar => {
    if (atom.kind !== 'root' && !('argument' in atom)) return Scalar.atom(atom);
    const inner = Scalar.from(atom.kind === 'root' ? atom.radicand : atom.argument);
    const changed = replace(inner);
    if (changed.key === inner.key) return Scalar.atom(atom);
    if (atom.kind === 'arbitrary') return Scalar.atom(arbitraryAtom(atom.name, atom.order, changed.quotient));
    if (atom.kind !== 'root') return FUNCTIONS[atom.kind](changed);
    const exponential =
      changed.atoms.every(({ kind }) => kind === 'exp') &&
      changed.quotient.numerator.terms.length === 1 &&
      signOf(changed) === 1;
    return exponential && !changed.gaussian
      ? exp(log(changed).div(Scalar.of(atom.degree)))
      : principalRoot(changed, atom.degree);
  };
  const ofAtom = (atom: Atom): Scalar => {
    const value = known.get(atom.key) ?? replacement(atom) ?? rebuild(atom);
    known.set(atom.key, value);
    return value;
  };
  const ofSum = ({ terms }: Multinomial) =>
    Scalar.sum(
      terms.map(({ coefficient, monomial }) =>
        Scalar.product(monomial.map(([atom, n]) => ofAtom(atom).pow(n))).times(coefficient),
      ),
    );
  const replace = (value: Scalar): Scalar => {
    if (value.atoms.every((atom) => ofAtom(atom).key === Scalar.atom(atom).key)) return value;
    const { numerator, divisor, factors } = value.quotient;
    return Scalar.product([ofSum(numerator), Scalar.of(1, divisor), ...factors.map(([b, n]) => ofSum(b).pow(-n))]);
  };
  return replace;
}

export function withValues(values: ReadonlyMap<string, Scalar>): (value: Scalar) => Scalar {
  return substitution((atom) => (atom.kind === 'parameter' ? values.get(atom.name) : undefined));
}

function withoutNames(approximations: boolean): (value: Scalar) => Scalar {
  const valueOf = (atom: Atom) =>
    atom.kind === 'named' && (approximations || !atom.approximate) ? Scalar.from(atom.value) : undefined;
  return (value) => (value.gaussian ? value : substitution(valueOf)(value));
}

/** Puts back what each short name stands for. */
export const spellOut = withoutNames(true);

/** The same, but for the roots that are known only as numbers. */
export const spellOutExactly = withoutNames(false);

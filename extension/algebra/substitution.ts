import type { Atom, FunctionName } from './atom';
import { atan, exp, log } from './elementary';
import type { Multinomial } from './multinomial';
import { principalRoot } from './radical';
import { Scalar } from './scalar';

export const FUNCTIONS: Record<FunctionName, (argument: Scalar) => Scalar> = {
  exp,
  log,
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
    return atom.kind === 'root' ? principalRoot(changed, atom.degree) : FUNCTIONS[atom.kind](changed);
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

/** Puts back what each short name stands for. */
export function spellOut(value: Scalar): Scalar {
  return substitution((atom) => (atom.kind === 'named' ? Scalar.from(atom.value) : undefined))(value);
}

import type { Func } from '../algebra/functions/func';
import { Scalar } from '../algebra/numbers/scalar';
import { varyingAtoms, innerOf, varies } from '../algebra/functions/variable';
import type { Relation } from '../algebra/numbers/sign';

/** What the variable must satisfy for a function to be defined. */
export function restrictions({ rest, jumps }: Func): Relation[] {
  const later = jumps.flatMap(({ value }) => restrictions(value));
  if (rest.isZero()) return later;
  const positive = varyingAtoms(rest).flatMap((atom) =>
    atom.kind === 'log' || atom.kind === 'root' ? (innerOf(atom) ?? []) : [],
  );
  const sized = varyingAtoms(rest).flatMap((atom) => (atom.kind === 'logabs' ? (innerOf(atom) ?? []) : []));
  const below = rest.quotient.factors.map(([base]) => Scalar.from(base)).filter(varies);
  return [
    ...positive.map((value): Relation => ({ value, sign: '>' })),
    ...[...below, ...sized].map((value): Relation => ({ value, sign: '≠' })),
    ...later,
  ];
}

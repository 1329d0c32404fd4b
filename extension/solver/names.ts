import { namedAtom } from '../algebra/numbers/atom';
import { Scalar } from '../algebra/numbers/scalar';
import type { Reading } from '../equation/equation';
import type { Problem } from '../problem/problem';
import type { Root } from './root';

const SPARE_STEMS = [...'KLMNQRSUVWZ', 'Xi', 'Upsilon', 'varsigma'];

/** The first of the stems that the user's letters leave free. */
export function freeStem({ letters }: Pick<Reading, 'letters'>, stems: readonly string[]): string {
  const typed = [...letters.values()];
  const isFree = (stem: string) => typed.every((letter) => letter.stem !== stem);
  return stems.find(isFree) ?? SPARE_STEMS.find(isFree) ?? 'aleph';
}

/** Whether a root holds the square root of a sum with parameters, and is long enough to deserve a name. */
function isLong({ growth, frequency, factor }: Root): boolean {
  const radical = [...growth.atoms, ...frequency.atoms].some(
    (atom) => atom.kind === 'root' && atom.parameters.length > 0 && atom.radicand.terms.length > 1,
  );
  return radical && !(factor.degree === 2 && factor.coefficient(1).isZero());
}

export function nameRoots(roots: readonly Root[], problem: Problem): Root[] {
  const needy = roots.filter((root) => root.form === 'approximate' || isLong(root));
  const pairs = needy.filter((root) => !root.frequency.isZero());
  const name = (stems: readonly string[], subscript: string, value: Scalar, approximate: boolean) =>
    Scalar.atom(namedAtom(`${freeStem(problem, stems)}${subscript}`, value.quotient, approximate));
  return roots.map((root) => {
    if (!needy.includes(root)) return root;
    const approximate = root.form === 'approximate';
    if (root.frequency.isZero()) {
      return { ...root, growth: name(ROOT_STEMS, `_${needy.indexOf(root) + 1}`, root.growth, approximate) };
    }
    const index = pairs.length > 1 ? `_${pairs.indexOf(root) + 1}` : '';
    const short = !approximate || root.growth.isZero();
    return {
      ...root,
      growth: short ? root.growth : name(['alpha', 'sigma', 'a'], index, root.growth, approximate),
      frequency: name(['beta', 'mu', 'nu', 'Omega'], index, root.frequency, approximate),
    };
  });
}

export const ROOT_STEMS = ['r', 's', 'lambda', 'rho'];

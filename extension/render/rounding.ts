// When an answer is better read in decimals.
import { rootLatex } from './layout/kernel';
import type { Solution } from '../solver/solution';
import { firstAnswerOf } from './answers';
import type { Style } from './style';

const DIGITS = 4;
/** In characters of LaTeX. */
const LONGEST_EXACT = 110;

/** Of the first answer, with what its names stand for. */
function lengthIn(solution: Solution, style: Style): number {
  const { parts, definitions } = firstAnswerOf(solution, style);
  return (
    Math.max(...parts.map(({ latex }) => latex.length)) +
    definitions.flatMap(({ formulas }) => formulas).join('').length
  );
}

/** Rounded, where the roots are only decimals anyway, or where decimals were typed and the exact answer is long. */
export function shortStyle(solution: Solution, style: Style): Style {
  if (!style.mayRound) return style;
  const rounded: Style = { ...style, numbers: 'rounded', digits: DIGITS };
  const { roots } = solution.kernel;
  const isApproximate = roots.some(({ form }) => form === 'approximate');
  if (!isApproximate && style.numbers !== 'terminating') return style;
  // Roots that would look the same stay as they are.
  if (new Set(roots.map((root) => rootLatex(root, rounded))).size < roots.length) return style;
  const own = isApproximate ? { ...style, roundsRoots: true, digits: DIGITS } : style;
  const length = style.numbers === 'terminating' ? lengthIn(solution, own) : 0;
  return length > LONGEST_EXACT && lengthIn(solution, rounded) < length ? rounded : own;
}

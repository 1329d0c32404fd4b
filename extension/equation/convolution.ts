// A star is a product in plain text, and a convolution where that is the subject.
import type { Formula } from '../document/model';
import { refusal, type Refusal } from '../latex/refusal';
import type { Span } from '../latex/span';
import type { Outline } from '../outline/outline';

/** Not that of y^* or of an environment's name. */
const STAR = /(?<![_^]\s*\{?\s*|\*)(?:\*(?![*}])|\\ast\b)/;

export const hasStar = ({ text }: Formula) => /\*|\\ast/.test(text) && STAR.test(text);

export function mayHoldConvolution(outline: Outline, formula: Formula): boolean {
  if (!hasStar(formula)) return false;
  const passage = outline.passageAt(formula.span.start);
  return passage.wordsIn(passage.span.start, passage.span.end).has('convolution', 'byLaplace');
}

export function starRefusal(span: Span): Refusal {
  return refusal(
    'ambiguous',
    'This star may be a product or a convolution. Write \\cdot for the one, or the integral for the other.',
    span,
  );
}

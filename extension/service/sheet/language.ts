import { ENGLISH_WORDING } from '../../outline/lexicon/english';
import type { Formula } from '../../document/model';
import { wordingOf } from '../../outline/lexicon';
import type { Wording } from '../../outline/lexicon/table';
import type { Outline } from '../../outline/outline';

/** A sentence with so many words shows its language without help. */
const ENOUGH_WORDS = 8;
const PASSAGES_EACH_SIDE = 10;

/**
 * The wording for the language that a problem is posed in. Where its own sentence is short, the openings of the passages
 * round it count too. What was inserted is in neither.
 */
export function wordingAt(outline: Outline, formula: Formula): Wording | undefined {
  const { passage, sentence, block } = outline.contextOf(formula);
  const own = sentence.words.folded;
  const near = outline.passages
    .slice(Math.max(0, passage.index - PASSAGES_EACH_SIDE), passage.index + PASSAGES_EACH_SIDE + 1)
    .flatMap((other) => {
      const start = Math.max(other.span.start, outline.document.bodyStart);
      const end = other.formulas[0]?.span.start ?? other.span.end;
      return other.wordsIn(start, end).last(3 * ENOUGH_WORDS).folded;
    });
  return (
    (own.length >= ENOUGH_WORDS ? wordingOf(own) : undefined) ??
    wordingOf([...own, ...near]) ??
    (own.length + near.length === 0 && block.parent ? ENGLISH_WORDING : own.length < 3 ? wordingOf(own) : undefined)
  );
}

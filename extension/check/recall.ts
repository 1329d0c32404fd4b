// After an edit, only the formulas within reach of it are judged again.
import type { Span } from '../latex/span';
import type { Outline } from '../outline/outline';
import { FURTHEST, MOST_SECTIONS } from './equations';
import type { CheckResult } from './result';

/** A formula with the prose before it. Two that are equal read the same, given equal neighbours. */
interface Segment {
  readonly start: number;
  readonly text: string;
  readonly state: string;
}

/** What one check of a document saw and found. */
export interface Pass {
  /** All that bears on every formula alike. */
  readonly basis: string;
  readonly segments: readonly Segment[];
  readonly results: CheckResult[];
}

/** A verdict looks `FURTHEST` formulas away for its equation, whose reading looks up to this many further. */
const CONTEXT = 40;
/** Words are read up to this many characters before and after a formula, whatever section they are in. */
const [WORDS_BEFORE, WORDS_AFTER] = [4500, 500];
/** So many formulas past the end of a section may be cells of the same row. */
const OVERHANG = 3;

export function startPass(outline: Outline, options: unknown): Pass {
  const { formulas, text, definitions, language } = outline.document;
  const segments = formulas.map(({ span, body, display, directives, text: own }, index): Segment => {
    const previous = formulas[index - 1];
    const start = previous?.span.end ?? 0;
    const facts = [
      span.start - start,
      display,
      outline.passageAt(span.start).index - outline.passageAt(start).index,
      definitions.countAt(body.start),
    ];
    const state = [...facts, own, ...directives.map((directive) => directive.text)].join('\n');
    return { start, text: text.slice(start, span.end), state };
  });
  const end = formulas.at(-1)?.span.end ?? 0;
  return {
    basis: JSON.stringify([options, language, definitions.all]),
    segments: [...segments, { start: end, text: text.slice(end), state: '' }],
    results: [],
  };
}

function commonRun(a: readonly Segment[], b: readonly Segment[]): number {
  const index = a.findIndex(({ text, state }, k) => text !== b[k]?.text || state !== b[k]?.state);
  return index < 0 ? a.length : index;
}

/** The formulas, from `first` to `last`, whose verdicts may depend on the segments from `from` to `to`. */
function reachOf(outline: Outline, { segments }: Pass, from: number, to: number): [first: number, last: number] {
  const { formulas } = outline.document;
  const startOf = (index: number) => segments[index]?.start ?? Infinity;
  const sectionOf = (index: number) =>
    outline.passageAt(formulas[Math.min(index, formulas.length - 1)]?.span.start ?? 0).index;
  let [low, high] = [from, to];
  while (low > 0 && startOf(from) - startOf(low) < WORDS_AFTER) low--;
  while (high < formulas.length && startOf(high) - startOf(to + 1) < WORDS_BEFORE) high++;
  low = Math.max(0, low - OVERHANG);
  let [first, last] = [low, high];
  while (first > Math.max(0, low - FURTHEST) && sectionOf(first - 1) === sectionOf(low)) first--;
  while (last < high + FURTHEST + CONTEXT && sectionOf(last + 1) - sectionOf(high) <= MOST_SECTIONS) last++;
  return [first, last];
}

function moved(result: CheckResult, by: number): CheckResult {
  const move = ({ start, end }: Span) => ({ start: start + by, end: end + by });
  const mistakes = result.mistakes.map(({ span, equation, firstSlip, ...rest }) => ({
    ...rest,
    span: move(span),
    equation: move(equation),
    ...(firstSlip && { firstSlip: move(firstSlip) }),
  }));
  return { ...result, mistakes, unchecked: result.unchecked.map(({ span, reason }) => ({ span: move(span), reason })) };
}

/** For each formula, what the earlier pass found for it, if that still holds. */
export function recall(outline: Outline, now: Pass, earlier?: Pass): (index: number) => CheckResult | undefined {
  if (earlier?.basis !== now.basis) return () => undefined;
  const [count, old] = [now.segments.length, earlier.segments];
  const same = commonRun(now.segments, old);
  if (same === count && count === old.length) return (index) => earlier.results[index];
  const sameAtEnd = commonRun(now.segments.slice(same).reverse(), old.slice(same).reverse());
  const [first, last] = reachOf(outline, now, Math.min(same, count - 1), Math.max(same, count - 1 - sameAtEnd));
  return (index) => {
    if (index <= last) return index < first ? earlier.results[index] : undefined;
    const before = index + old.length - count;
    const result = earlier.results[before];
    return result && moved(result, (now.segments[index]?.start ?? 0) - (old[before]?.start ?? 0));
  };
}

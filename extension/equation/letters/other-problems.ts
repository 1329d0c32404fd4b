// The working of one problem says nothing of the next, so that solving one never changes how another is read.
import { oncePerFormula } from '../../document/once-per-formula';
import { concatMap } from '../../algebra/collections';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Formula } from '../../document/model';
import { blockAt, lineageOf } from '../../outline/block';
import type { Context } from '../../outline/context';
import type { Outline } from '../../outline/outline';
import type { Passage, Sentence } from '../../outline/passage';
import { linesOf } from '../line';

/** How many formulas on each side are searched. A derivation has some dozens. */
const REACH = 120;

/** Whether a sentence sets out a differential equation as a problem: by its words, or by opening an item. */
function isStatement(outline: Outline, passage: Passage, { formulas, words, isQuestion }: Sentence): boolean {
  const [first] = formulas;
  if (!first || !concatMap(formulas, linesOf).some(({ survey }) => survey.marks.length > 0)) return false;
  const block = blockAt(outline.root, first.span.start);
  if (lineageOf(block).some(({ question }) => question)) return false;
  if (isQuestion || (words.opensWith('solve') && !words.has('solvingFor'))) return true;
  return block.role === 'item' && passage.formulas.find(({ span }) => span.start >= block.start) === first;
}

const verdicts = oncePerObject<Sentence, { isStatement?: boolean }>(() => ({}));

const statementsBefore = oncePerFormula<{ sentence?: Sentence; isKnown?: boolean }>(() => ({}));

/** So many formulas on each side, the nearest first. Round a statement, those that work out other problems are passed over. */
export function formulasAround(outline: Outline, context: Context, count: number): Formula[] {
  const { passage, sentence: own, formula } = context;
  const states = (sentence: Sentence) => (verdicts(sentence).isStatement ??= isStatement(outline, passage, sentence));
  if (!states(own)) {
    const distance = ({ span }: Formula) => Math.max(span.start - formula.span.end, formula.span.start - span.end);
    return [...context.before(count), ...context.after(count)].sort((a, b) => distance(a) - distance(b));
  }
  const sentenceOf = (other: Formula) => outline.contextOf(other).sentence;
  const problemOf = (other: Formula) => {
    const known = statementsBefore(other);
    if (!known.isKnown) {
      const last = states(sentenceOf(other))
        ? other
        : outline
            .contextOf(other)
            .before(REACH)
            .find((each) => states(sentenceOf(each)));
      Object.assign(known, { isKnown: true, sentence: last && sentenceOf(last) });
    }
    return known.sentence;
  };
  const counts = (other: Formula) => {
    const answered = lineageOf(outline.contextOf(other).block).find(({ question }) => question)?.question;
    // A file of solutions is read after its exercises only to check it.
    if (answered && (answered === context.block || outline.document.cells?.[0]?.file)) return true;
    const problem = problemOf(other);
    if (!problem || problem === own) return true;
    if (problem === sentenceOf(other)) return linesOf(other)[0]?.lead !== 'implication';
    return context.inOneParagraph(other.span, formula.span) && outline.contextOf(other).block === context.block;
  };
  // They are counted and not measured, since what is passed over may be of any length.
  const ranked: { other: Formula; rank: number }[] = [];
  for (const direction of [-1, 1]) {
    for (let k = 1, found = 0, other; k <= REACH && found < count && (other = context.beside(direction * k)); k++)
      if (counts(other)) ranked.push({ other, rank: found++ + (problemOf(other) === own ? 0 : count) });
  }
  return ranked.sort((a, b) => a.rank - b.rank).map(({ other }) => other);
}

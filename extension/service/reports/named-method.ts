// The method that an exercise asks for.
import type { Formula } from '../../document/model';
import { holds, lineageOf } from '../../outline/block';
import type { Meaning } from '../../outline/lexicon/table';
import type { Outline } from '../../outline/outline';
import type { Sentence } from '../../outline/passage';
import type { Route } from '../accounts/account';

const NAMES: readonly (readonly [Meaning, Route])[] = [
  ['byLaplace', 'laplace'],
  ['bySeries', 'series'],
  ['byEigenvectors', 'eigenvectors'],
  ['byUndetermined', 'undetermined'],
  ['byReduction', 'reduction'],
  ['byVariation', 'variation'],
  ['byBernoulli', 'bernoulli'],
  ['byRiccati', 'riccati'],
  ['byExact', 'exact'],
  ['byFactor', 'integrating-factor'],
  ['bySeparation', 'separable'],
];

export const METHOD_NAMES = NAMES.map(([meaning]) => meaning);

export function routesNamedIn({ words }: Sentence): Route[] {
  return words.has('denied', 'altered') ? [] : NAMES.flatMap(([meaning, route]) => (words.has(meaning) ? [route] : []));
}

/**
 * The routes that are named in the formula's own sentence, in one of words alone beside it in its paragraph, or in the
 * one that leads into its list. The nearest come first.
 */
export function namedMethods(outline: Outline, formula: Formula): Route[] {
  const { passage, sentence, block } = outline.contextOf(formula);
  const { start } = formula.span;
  const beside = [sentence.index + 1, sentence.index - 1].flatMap((index) => {
    const other = passage.sentence(index);
    const nearest = other && (index > sentence.index ? other.span.start + 2 : other.span.start);
    const isOwn =
      nearest !== undefined && holds(block, nearest) && passage.paragraphAt(nearest) === passage.paragraphAt(start);
    return other?.formulas.length === 0 && isOwn ? [other] : [];
  });
  const leads = lineageOf(block).flatMap((each) =>
    each.role === 'list' && each.start > passage.span.start ? [passage.sentenceAt(each.start - 1)] : [],
  );
  return [sentence, ...beside, ...leads].flatMap(routesNamedIn);
}

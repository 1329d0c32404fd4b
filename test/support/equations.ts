import assert from 'node:assert/strict';
import { hintsAtEquation } from '../../extension/editor/sources/hints';
import { isRefusal } from '../../extension/latex/refusal';
import { openDocument } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { scan } from '../../extension/service/scan';
import { solveText } from '../../extension/service/solve';

export const tex = String.raw;

export function report(source, settings = {}) {
  const result = solveText(source, { ...DEFAULT_SETTINGS, ...settings });
  if (isRefusal(result)) assert.fail(`${source} was refused: ${result.message}`);
  // Every notation that is read must get past the editor's first glance at a file.
  assert.ok(hintsAtEquation(`$${source}$`), `the editor would pass over ${source}`);
  return result;
}

export function answer(source, kind = 'particular', settings = {}) {
  return report(source, settings)
    .answers.find((each) => each.kind === kind)
    ?.parts.map(({ latex }) => latex)
    .join(', ');
}

/** The refusal, with the text at its span. */
export function refused(source) {
  const result = solveText(source);
  if (!isRefusal(result)) assert.fail(`${source} was solved, as ${result.asRead}`);
  return { ...result, at: source.slice(result.span.start, result.span.end) };
}

/** All that a reading means, whatever notation it was in. */
export function meaning({ unknown, variable, operator, forcing, conditions }) {
  const terms = forcing.closed.withoutPhases().terms.map(({ rate, amplitude }) => `${rate.key}: ${amplitude.key}`);
  return {
    letters: `${unknown.name}(${variable.name})`,
    operator: operator.expanded.key,
    forcing: terms.sort(),
    further: forcing.further.scalars.map(({ key }) => key),
    conditions: conditions.map(({ terms, value }) => [
      ...terms.map(({ order, at, weight }) => [order, at.key, weight.key]),
      value.key,
    ]),
  };
}

/** One test for each way of writing the same problem. */
export function readsLike(plain, variants) {
  for (const variant of variants) {
    it(`reads ${variant}`, () => assert.deepEqual(meaning(report(variant).reading), meaning(report(plain).reading)));
  }
}

/** What `scan` lists: a report or a refusal for each equation. */
export function scanned(text, language = 'latex') {
  return [...scan(openDocument({ language, text }))].map((each) => each.report);
}

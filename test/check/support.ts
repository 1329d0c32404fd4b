import assert from 'node:assert/strict';
import { openDocument, serve } from '../../extension/service';
import { DEFAULT_SETTINGS } from '../../extension/service/protocol';
import { tex } from '../support/equations';

export const FORCED = tex`Consider \[y''+y=x\label{forced}\] `;
export const FITTED = tex`Solve $y''+y=x$ with $y(0)=1$ and $y'(0)=1$. `;

export function check(text, language = 'latex') {
  const { mistakes, verified, unchecked } = serve('check', openDocument({ language, text }), {
    settings: DEFAULT_SETTINGS,
  });
  const at = (span) => span && text.slice(span.start, span.end);
  return {
    verified: verified.length,
    unchecked: unchecked.map(({ reason }) => reason),
    mistakes: mistakes.map((each) => ({ ...each, at: at(each.span), slip: at(each.firstSlip), of: at(each.equation) })),
  };
}

export function fixesOf(text, language = 'latex') {
  const [{ span: selection }] = check(text, language).mistakes;
  return serve('fixes', openDocument({ language, text }), { selection, settings: DEFAULT_SETTINGS });
}

/** The text after a quick fix for its first warning, which must leave none. */
export function fixed(kind, source, language = 'latex') {
  const fix = fixesOf(source, language).find((each) => each.kind === kind);
  assert.ok(fix, `There is no ${kind} fix.`);
  const text = fix.edits.reduceRight(
    (all, { span, text: part }) => all.slice(0, span.start) + part + all.slice(span.end),
    source,
  );
  assert.deepEqual(check(text, language).mistakes, []);
  return text;
}

import type { Document, Formula } from '../../document/model';
import { lineEnd, lineStart, closed } from '../../document/text';
import { isRefusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { homogeneous } from '../../problem/problem';
import { answersOf, isZeroAnswer } from '../../render/answers';
import { styleFor } from '../../render/style';
import { solve } from '../../solver/solve';
import type { OpenDocument } from '../document';
import { lookFor } from '../habits';
import { inlineTail } from '../insert';
import type { Fix, Place } from '../protocol';
import { verdictAt } from '.';
import { lastOf, type Claim } from './claims';
import type { Verdict } from './judge';
import { newlineOf } from '../../document/lines';

/** From just after the last sign to the end of the answer, if its braces balance. */
function answerSpan({ text }: Document, claim: Claim): Span | undefined {
  const { sign, span } = lastOf(claim);
  const start = sign.end + (/^[\s&]*/.exec(text.slice(sign.end, span.start))?.[0].length ?? 0);
  const whole = closed(text, { start, end: span.end });
  const source = text.slice(whole.start, whole.end);
  const balanced = (open: RegExp, close: RegExp) => source.match(open)?.length === source.match(close)?.length;
  // A comment or a label in the middle of the answer is the user's, and would go with it.
  return balanced(/(?<!\\)\{/g, /(?<!\\)\}/g) &&
    balanced(/\\left\b/g, /\\right\b/g) &&
    !/(?<!\\)%|\\label|\\tag/.test(source)
    ? whole
    : undefined;
}

function replacement(
  open: OpenDocument,
  claims: readonly Claim[],
  verdict: Verdict & { status: 'wrong' },
  { settings }: Place,
): Fix[] {
  const { offered, equation } = verdict;
  const problem = offered === 'homogeneous' ? homogeneous(equation.problem) : equation.problem;
  const solution = solve(problem);
  if (isRefusal(solution) || claims.some(({ inColumn }) => inColumn)) return [];
  const stem = verdict.letters.find(({ name }) => /^[cCkK]_\d$/.test(name) && !problem.letters.has(name))?.stem;
  const style = styleFor(
    problem,
    lookFor({ ...settings, constantLetter: stem ?? settings.constantLetter }, open.habits, problem),
  );
  const answer = answersOf(solution, style).find(
    ({ kind }) => kind === (offered === 'homogeneous' ? 'general' : offered),
  );
  if (!answer || (isZeroAnswer(answer) && offered === 'particular')) return [];
  const edits = claims.map((claim, index) => {
    const [span, part, { sign }] = [answerSpan(open.document, claim), answer.parts[index], lastOf(claim)];
    return (
      span &&
      part && [
        ...(claim.argument && verdict.fault.code === 'wrong-variable'
          ? [{ span: claim.argument.span, text: problem.variable.latex }]
          : []),
        ...(answer.relation === '=' || sign.text !== '='
          ? []
          : [{ span: { start: sign.start, end: sign.end }, text: '\\approx ' }]),
        { span, text: part.latex + (index === claims.length - 1 ? inlineTail(answer, []) : '') },
      ]
    );
  });
  if (!edits.every((each) => each !== undefined)) return [];
  return [
    {
      kind: 'replace',
      title: `Replace with the right ${offered} solution`,
      edits: edits.flat().sort((a, b) => a.span.start - b.span.start),
    },
  ];
}

/** The directive goes on a line of its own before a display that starts its line, and else after the formula. */
function ignoring({ language, text }: Document, { span, display }: Formula): Fix {
  const comment = language === 'latex' ? '% heaviside: ignore' : '<!-- heaviside: ignore -->';
  const margin = text.slice(lineStart(text, span.start), span.start);
  const newline = newlineOf(text);
  const remark = /(?<!\\)%/.exec(text.slice(span.end, lineEnd(text, span.end)));
  const after = language === 'markdown' ? span.end : remark ? span.end + remark.index : lineEnd(text, span.end);
  const [at, inserted] =
    display && /^[\s>]*$/.test(margin)
      ? [span.start, comment + newline + margin]
      : [after, language === 'latex' && remark ? `${comment} ` : ` ${comment}`];
  return {
    kind: 'ignore',
    title: 'Do not check this answer',
    edits: [{ span: { start: at, end: at }, text: inserted }],
  };
}

export function fixes(open: OpenDocument, place: Place): Fix[] {
  const found = verdictAt(open, place.selection);
  if (found?.verdict.status !== 'wrong') return [];
  return [...replacement(open, found.claims, found.verdict, place), ignoring(open.document, found.claim.formula)];
}

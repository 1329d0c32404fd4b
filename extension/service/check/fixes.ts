import { verdictAt } from '.';
import { lastOf, type Claim, type Member } from '../../check/claims';
import type { Wrong } from '../../check/judge';
import type { Fix } from '../../check/result';
import { trialOf } from '../../check/slip';
import { partsOf } from '../../check/value';
import { newlineOf } from '../../document/lines';
import type { Document, Formula } from '../../document/model';
import { closed, lineEnd, lineStart } from '../../document/text';
import { guard } from '../../equation/guard';
import { mentions } from '../../equation/scope';
import { isRefusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { lettersIn } from '../../latex/tree';
import { homogeneous, rightSides } from '../../problem/kinds';
import { answersOf, isZeroAnswer } from '../../render/answers';
import { styleFor } from '../../render/style';
import { first, type Solution } from '../../solver/solution';
import { solve } from '../../solver/solve';
import type { OpenDocument } from '../document';
import { lookFor } from '../habits';
import { inlineTail } from '../insert';
import type { Place } from '../protocol';

/**
 * The member from which the chain is replaced: the first that would not equal the right answer. There is none if the fault
 * lies in a named part, which would stay wrong.
 */
function firstToGo(claim: Claim, { trial, stretch, offered, fault }: Wrong, right: Solution): Member | undefined {
  const hasParts = ({ tree }: Member) => !!tree && !!partsOf(tree, claim, trial.problem, stretch)?.length;
  const stands = (member: Member) => {
    if (fault.code === 'wrong-variable' && member.tree && mentions(member.tree, new Set([fault.used.name])))
      return false;
    const own =
      right.problem.kind === 'system' ? undefined : guard(member.span, () => trialOf(member, claim, trial, stretch));
    if (!own || isRefusal(own)) return !(right.problem.kind === 'system');
    if (offered === 'particular') return first(own.value).equals(first(right.particular));
    const solves = own.gives(rightSides(right.problem));
    return (
      solves && (offered === 'fitted' ? right.problem.conditions.every((each) => own.meets(each)) : hasParts(member))
    );
  };
  const member = claim.members.slice(0, -1).find((each) => !stands(each)) ?? lastOf(claim);
  return hasParts(member) ? undefined : member;
}

/** From just after a member's sign to the end of the chain, if its braces balance. */
function answerSpan({ text }: Document, claim: Claim, { sign, span }: Member): Span | undefined {
  const start = sign.end + (/^[\s&]*/.exec(text.slice(sign.end, span.start))?.[0].length ?? 0);
  const whole = closed(text, { start, end: lastOf(claim).span.end });
  const source = text.slice(whole.start, whole.end);
  const balanced = (open: RegExp, close: RegExp) => source.match(open)?.length === source.match(close)?.length;
  // A comment or a label in the middle of the answer is the user's, and would go with it.
  return balanced(/(?<!\\)\{/g, /(?<!\\)\}/g) &&
    balanced(/\\left\b/g, /\\right\b/g) &&
    balanced(/\\begin\b/g, /\\end\b/g) &&
    !/(?<!\\)%|\\label|\\tag|\\(?:inter)?text/.test(source)
    ? whole
    : undefined;
}

function replacement(open: OpenDocument, claims: readonly Claim[], verdict: Wrong, { settings }: Place): Fix[] {
  const { offered, equation } = verdict;
  const problem = offered === 'homogeneous' ? homogeneous(equation.problem) : equation.problem;
  const solution = solve(problem);
  if (isRefusal(solution) || claims.some(({ inColumn }) => inColumn)) return [];
  const stem = verdict.trial.trees
    .flatMap(lettersIn)
    .find(({ name }) => /^[cCkK]_\d$/.test(name) && !problem.letters.has(name))?.stem;
  const style = styleFor(
    problem,
    lookFor({ ...settings, constantLetter: stem ?? settings.constantLetter }, open.habits, problem),
  );
  const answer = answersOf(solution, style).find(
    ({ kind }) => kind === (offered === 'homogeneous' ? 'general' : offered),
  );
  if (!answer || (isZeroAnswer(answer) && offered === 'particular')) return [];
  const starts = claims.map((claim) => firstToGo(claim, verdict, solution));
  const edits = claims.map((claim, index) => {
    const start = starts[index];
    if (!start) return undefined;
    const [span, part, { sign }] = [answerSpan(open.document, claim, start), answer.parts[index], start];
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
  const withWorking = claims.some((claim, index) => starts[index] !== lastOf(claim));
  return [
    {
      kind: 'replace',
      title: `Replace ${withWorking ? 'the wrong steps ' : ''}with the right ${offered} solution`,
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

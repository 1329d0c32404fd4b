import { verdictsNear } from '.';
import { difference, symbol } from '../../algebra/numeric/expression';
import { funcExpression } from '../../algebra/numeric/from-exact';
import { lastOf, valuesOf, type Claim, type Member } from '../../check/answers/claims';
import { mendingFor, spanOfAnswer } from '../../check/document';
import type { Judged } from '../../check/judge';
import { exactExpressions } from '../../check/trials/jumps';
import { roleOf } from '../../check/answers/names';
import { Reach } from '../../check/reach';
import { titleOf, type Edit, type Mending } from '../../check/repairs/edits';
import type { Fix } from '../../check/result';
import { wrongRoots, type WrongRoot } from '../../check/roots';
import { meets, satisfies } from '../../check/trials/rounding';
import { earlierMembers } from '../../check/grounds/shortfall';
import type { Wrong } from '../../check/verdict';
import { newlineOf } from '../../document/lines';
import type { Document, Formula } from '../../document/model';
import { closed, lineEnd, lineStart, withSize } from '../../document/text';
import { mentions } from '../../equation/scope';
import { isRefusal } from '../../latex/refusal';
import { touches, type Span } from '../../latex/span';
import { letterOf, lettersIn, someLetter } from '../../latex/tree';
import { classify } from '../../problem/classify';
import { homogeneous } from '../../problem/kinds';
import { answersOf, isZeroAnswer } from '../../render/answers';
import { styleFor } from '../../render/style';
import { first, type Solution } from '../../solver/solution';
import { solve } from '../../solver/solve';
import type { OpenDocument } from '../document';
import { lookFor } from '../reports/habits';
import { inlineTail } from '../sheet/writing';
import type { Place } from '../protocol';

/**
 * The member from which the chain is replaced: the first that would not equal the right answer. There is none if the fault
 * lies in a named part, which would stay wrong.
 */
function firstToGo(
  open: OpenDocument,
  claim: Claim,
  { trial, offered, fault }: Wrong,
  right: Solution,
): Member | undefined {
  const { unknowns } = trial.target.equation;
  const hasParts = ({ tree }: Member) =>
    !!tree && unknowns.length === 1 && someLetter(tree, (letter) => roleOf(letter, unknowns[0]) !== 'alias');
  const steps = earlierMembers(trial, new Reach(open.outline, claim.formula));
  const exact = exactExpressions(trial.target);
  const stands = (member: Member) => {
    if (fault.code === 'wrong-variable' && member.tree && mentions(member.tree, new Set([fault.used.name])))
      return false;
    const own = steps.find((step) => step.member === member)?.trial;
    if (!own || unknowns.length > 1) return unknowns.length === 1;
    if (offered === 'general' || offered === 'homogeneous') return hasParts(member) && satisfies(own);
    const wanted = offered === 'fitted' ? exact?.[0] : funcExpression(first(right.particular));
    return !!wanted && meets(own, [difference(symbol(unknowns[0].name), wanted)]);
  };
  const member =
    valuesOf(claim)
      .slice(0, -1)
      .find((each) => !stands(each)) ?? lastOf(claim);
  return hasParts(member) ? undefined : member;
}

function isBalanced(source: string): boolean {
  const balanced = (open: RegExp, close: RegExp) => source.match(open)?.length === source.match(close)?.length;
  return (
    balanced(/(?<!\\)\{/g, /(?<!\\)\}/g) && balanced(/\\left\b/g, /\\right\b/g) && balanced(/\\begin\b/g, /\\end\b/g)
  );
}

/** A comment or a label is the user's, and must not go with what is replaced. */
const USERS_OWN = /(?<!\\)%|\\label|\\tag|\\(?:inter)?text/;

/** From just after a member's sign to the end of the chain, if its braces balance. */
function answerSpan({ text }: Document, claim: Claim, { sign, span }: Member): Span | undefined {
  const start = sign
    ? sign.end + (/^[\s&]*/.exec(text.slice(sign.end, span.start))?.[0].length ?? 0)
    : withSize(text, span.start);
  const whole = closed(text, { start, end: lastOf(claim).span.end });
  const source = text.slice(whole.start, whole.end);
  return isBalanced(source) && !USERS_OWN.test(source) ? whole : undefined;
}

function replacement(open: OpenDocument, claims: readonly Claim[], verdict: Wrong, { settings }: Place): Fix[] {
  const { offered, trial, conditions } = verdict;
  const posed = classify(trial.target.equation);
  if (!posed || isRefusal(posed) || trial.candidate.form !== 'explicit' || verdict.step) return [];
  const stated = offered === 'fitted' && conditions ? conditions.conditions.map(({ sides }) => sides) : undefined;
  const problem =
    offered === 'homogeneous'
      ? homogeneous(posed)
      : stated
        ? classify({ ...trial.target.equation, conditions: stated })
        : posed;
  const solution = problem && !isRefusal(problem) ? solve(problem) : undefined;
  if (!problem || isRefusal(problem) || !solution || isRefusal(solution)) return [];
  const stem = trial.candidate.trees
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
  const starts = claims.map((claim) => firstToGo(open, claim, verdict, solution));
  const edits = claims.map((claim, index) => {
    const start = starts[index];
    if (!start) return undefined;
    const [span, part, { sign }] = [answerSpan(open.document, claim, start), answer.parts[index], start];
    return (
      span &&
      part && [
        ...(claim.argument && letterOf(claim.argument)?.name !== problem.variable.name
          ? [{ span: claim.argument.span, text: problem.variable.latex }]
          : []),
        ...(answer.relation === '=' || sign?.text !== '='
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

/** Just the edit that the warning names. It is offered only if the text, so edited, gets no warning there. */
function mending(
  open: OpenDocument,
  found: Mending | undefined,
  isWrongAt: (open: OpenDocument, span: Span) => boolean,
): Fix[] {
  const { text } = open.document;
  const edits = found?.edits.toSorted((a, b) => a.span.start - b.span.start) ?? [];
  const isSafe = ({ span, text: latex }: Edit) => {
    const source = text.slice(span.start, span.end);
    return isBalanced(source) && isBalanced(latex) && (latex.includes(source.slice(1)) || !USERS_OWN.test(source));
  };
  const [edit] = edits;
  if (!found || !edit || !edits.every(isSafe)) return [];
  const edited = edits.reduceRight(
    (all, { span, text: latex }) => all.slice(0, span.start) + latex + all.slice(span.end),
    text,
  );
  if (isWrongAt(open.withText(edited), { start: edit.span.start, end: edit.span.start })) return [];
  return [{ kind: 'mend', title: titleOf(found), edits }];
}

const isAt = (selection: Span, ...spans: (Span | undefined)[]) =>
  spans.some((span) => span && touches(span, selection));

function wrongAt(open: OpenDocument, selection: Span): (Judged & { readonly verdict: Wrong }) | undefined {
  return verdictsNear(open, selection).find(
    (judged): judged is Judged & { verdict: Wrong } =>
      judged.verdict.status === 'wrong' &&
      isAt(selection, spanOfAnswer(judged), mendingFor(judged.verdict, open.document)?.span),
  );
}

function wrongRootAt(open: OpenDocument, selection: Span): WrongRoot | undefined {
  const formula = open.formulaAt(selection);
  return formula && wrongRoots(open.outline, formula).find(({ mistake }) => isAt(selection, mistake.span));
}

export function fixes(open: OpenDocument, place: Place): Fix[] {
  const { selection } = place;
  const [found, root, formula] = [wrongAt(open, selection), wrongRootAt(open, selection), open.formulaAt(selection)];
  if (root && formula)
    return [
      ...mending(open, root.mending, (edited, at) => !!wrongRootAt(edited, at)),
      ignoring(open.document, formula),
    ];
  if (!found) return [];
  const { claims, verdict } = found;
  // One slip mended may bring another to light, but must not leave the formula unreadable.
  const staysWrong = (edited: OpenDocument, at: Span) => {
    const now = verdictsNear(edited, at).find(
      (judged) => spanOfAnswer(judged).start === spanOfAnswer(found).start,
    )?.verdict;
    return now?.status === 'wrong' ? !now.step && now.fault.code === verdict.fault.code : now?.status !== 'verified';
  };
  return [
    ...mending(open, mendingFor(verdict, open.document), staysWrong),
    ...replacement(open, claims, verdict, place),
    ignoring(open.document, claims.reduce((a, b) => (b.span.start < a.span.start ? b : a)).formula),
  ];
}

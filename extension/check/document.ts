// Checks a document passage by passage. After an edit, only those that may see it are judged again.
import { isRefusal } from '../latex/refusal';
import { budgeted } from '../equation/guard';
import { mayHoldConvolution } from '../equation/convolution';
import { writtenTransforms } from './transforms';
import { concatMap, distinctBy } from '../algebra/collections';
import { oncePerObject } from '../algebra/once-per-object';
import { lineName, locator } from '../document/lines';
import type { Document, Formula } from '../document/model';
import { closed } from '../document/text';
import { equationsIn } from '../equation/find';
import { cover, type Span } from '../latex/span';
import { children } from '../latex/tree';
import { holds } from '../outline/block';
import type { Outline } from '../outline/outline';
import type { Content, Passage } from '../outline/passage';
import type { Look } from '../render/style';
import { claimsIn, lastOf, type Claim, type Member } from './answers/claims';
import { judge, type Judged } from './judge';
import { LINE, messageFor } from './messages';
import { Reach, sourcesOf } from './reach';
import { reasonFor, REASONS } from './reasons';
import { mendingOf, type Mending } from './repairs/edits';
import type { CheckResult, Mistake } from './result';
import { wrongRoots } from './roots';
import { targetOf } from './trials/targets';
import { unchecked, type Wrong } from './verdict';

const isAtom = ({ tree }: Member) => !tree || children(tree).length === 0;

/** The verdicts on the claims of one formula. */
export function judgeFormula(outline: Outline, formula: Formula): Judged[] {
  if (mayHoldConvolution(outline, formula)) return [];
  let reach: Reach | undefined;
  const isEquation = ({ line }: Claim) =>
    equationsIn(outline, formula).some((written) => written.line === line && targetOf(written)?.isAside === false);
  const claims = claimsIn(formula).filter(
    (claim) => (claim.chain.length > 1 || !isAtom(claim.chain[0])) && !isEquation(claim),
  );
  return concatMap(claims, (claim) => {
    const judged = budgeted(claim.span, () => judge(claim, (reach ??= new Reach(outline, formula))));
    return isRefusal(judged) ? { claims: [claim], verdict: unchecked(reasonFor(judged)) } : (judged ?? []);
  });
}

export function spanOfAnswer({ claims }: Judged): Span {
  return claims.map(({ span }) => span).reduce(cover);
}

/** An answer with its closing brackets, and with the closing dollar of an inline formula that it ends. */
function spanToTick(span: Span, formula: Formula | undefined, { text }: Document): Span {
  const { start, end } = closed(text, span);
  const endsFormula = formula && !formula.display && /^[\s.,;]*$/.test(text.slice(end, formula.body.end));
  return { start, end: endsFormula ? formula.span.end : end };
}

export function mendingFor({ repair }: Wrong, { text }: Document): Mending | undefined {
  return repair && mendingOf(text, repair);
}

function mistakeOf(judged: Judged, wrong: Wrong, document: Document, look: Look): Mistake {
  const mending = mendingFor(wrong, document);
  const [claim, other] = judged.claims;
  const whole = wrong.step?.span ?? (!other && claim.chain.length > 2 ? lastOf(claim).span : spanOfAnswer(judged));
  return {
    code: wrong.fault.code,
    message: messageFor(wrong, mending, document.text, look),
    span: mending?.span ?? whole,
    equation: wrong.trial.target.written.line.span,
    ...(wrong.firstSlip && { firstSlip: wrong.firstSlip }),
  };
}

function checkPassage(outline: Outline, { formulas }: Passage, look: Look): CheckResult {
  const transforms = concatMap(formulas, (formula) => writtenTransforms(outline, formula));
  const all = concatMap(formulas, (formula) => judgeFormula(outline, formula)).filter(
    (judged) => !transforms.some(({ span }) => holds(span, spanOfAnswer(judged).start)),
  );
  const verified = all
    .filter(({ verdict }) => verdict.status === 'verified')
    .map((judged) => ({
      span: spanOfAnswer(judged),
      formula: judged.claims.find(({ span }) => span.end === spanOfAnswer(judged).end)?.formula,
    }));
  const unchecked = all.flatMap((judged) =>
    judged.verdict.status === 'unchecked'
      ? [{ span: spanOfAnswer(judged), reason: REASONS[judged.verdict.reason] }]
      : [],
  );
  const inOrder = <T extends { readonly span: Span }>(list: T[]) => list.sort((a, b) => a.span.start - b.span.start);
  const mistakes = all.flatMap((judged) =>
    judged.verdict.status === 'wrong' ? [mistakeOf(judged, judged.verdict, outline.document, look)] : [],
  );
  const roots = concatMap(formulas, (formula) => wrongRoots(outline, formula)).map(({ mistake }) => mistake);
  return {
    // A slip in a named part is one slip, however many answers use the part.
    mistakes: inOrder(distinctBy([...mistakes, ...roots], ({ span }) => String(span.start))),
    verified: inOrder([...verified, ...transforms.filter(({ fits }) => fits)]).map(({ span, formula }) =>
      spanToTick(span, formula, outline.document),
    ),
    unchecked: inOrder([
      ...unchecked,
      ...transforms.flatMap(({ span, fits }) => (fits ? [] : [{ span, reason: REASONS.transform }])),
    ]),
  };
}

/** A passage's result, with all that it depended on and where that stood. */
interface Remembered {
  readonly basis: string;
  readonly sources: readonly { readonly id: number; readonly span: Span }[];
  readonly result: CheckResult;
}

/** A few, because passages with the same text share their content, and may stand after different ones. */
const rememberedFor = oncePerObject<Content, Remembered[]>(() => []);
const MOST_REMEMBERED = 4;

function moved({ result, sources: then }: Remembered, now: readonly Passage[]): CheckResult {
  const move = ({ start, end }: Span) => {
    const k = then.findIndex(({ span }) => holds(span, start));
    const by = (now[k]?.span.start ?? 0) - (then[k]?.span.start ?? 0);
    return { start: start + by, end: end + by };
  };
  return {
    mistakes: result.mistakes.map((each) => ({
      ...each,
      span: move(each.span),
      equation: move(each.equation),
      ...(each.firstSlip && { firstSlip: move(each.firstSlip) }),
    })),
    verified: result.verified.map(move),
    unchecked: result.unchecked.map(({ span, reason }) => ({ span: move(span), reason })),
  };
}

/** `progress` hears what share of the document is done, before each passage that has to be judged. */
export function checkOutline(outline: Outline, look: Look, progress?: (share: number) => void): CheckResult {
  const { language, definitions } = outline.document;
  const basis = JSON.stringify([look, language, definitions.all]);
  const lastReaders = new Map<Passage, Passage>();
  for (const passage of outline.passages)
    for (const source of sourcesOf(outline, passage)) lastReaders.set(source, passage);
  const results = outline.passages.map((passage) => {
    const sources = sourcesOf(outline, passage);
    const remembered = rememberedFor(passage.content);
    const known = remembered.find(
      (each) =>
        each.basis === basis &&
        each.sources.length === sources.length &&
        each.sources.every(({ id }, k) => id === sources[k]?.content.id),
    );
    if (known) return moved(known, sources);
    progress?.(passage.span.start / outline.document.text.length);
    const result = checkPassage(outline, passage, look);
    for (const source of sources) if (lastReaders.get(source) === passage) outline.forget(source);
    remembered.splice(0, remembered.length + 1 - MOST_REMEMBERED);
    remembered.push({ basis, sources: sources.map(({ content: { id }, span }) => ({ id, span })), result });
    return result;
  });
  const mistakes = concatMap(results, (result) => result.mistakes);
  const locate = locator(outline.document);
  return {
    mistakes: mistakes.map((each) => ({
      ...each,
      message: each.message.replaceAll(LINE, lineName(locate(each.equation.start))),
    })),
    verified: concatMap(results, ({ verified }) => verified),
    unchecked: concatMap(results, (result) => result.unchecked),
  };
}

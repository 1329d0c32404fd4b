// Where the statement of a problem ends, so that nothing is put between an equation and the rest of it.
import { type Span } from '../../latex/span';
import type { Formula } from '../../document/model';
import { hostOf } from '../../document/writing/placement';
import { formulasIn } from '../../document/read';
import { lineEnd, search, trimBack } from '../../document/text';
import { anchorAt, type Anchor } from '../../document/writing/anchor';
import { isRefusal } from '../../latex/refusal';
import { blockAt, holds, lineageOf, type Block } from '../../outline/block';
import type { Passage, Sentence } from '../../outline/passage';
import type { Finding } from '../../problem/find';
import type { OpenDocument } from '../document';
import { METHOD_NAMES } from '../reports/named-method';
import { isPosing, posedBy } from './exercises';

export interface Statement {
  /** Just after its last word and punctuation. */
  readonly end: number;
  /** Its last formula. */
  readonly formula: Formula;
  /** Whether a full stop or the like ends it. */
  readonly isClosed: boolean;
  readonly isQuestion: boolean;
  /** Whether it ends with that formula, and not with words. */
  readonly endsInFormula: boolean;
  /** Whether it poses other problems too. */
  readonly isShared: boolean;
  /** The first place after it for new lines. */
  readonly anchor: Anchor;
}

/** That of “Fig. 2” is none. */
const STOP = /[.!?](?![\p{L}\d]|[ ~]*(?:\d|\\[a-z]*ref))|[。！？]/u;
/** A full stop within a sentence: after a word of a letter or two, or before a small letter. */
const ABBREVIATION = /(?<=(?<![\p{L}$])(?:\p{Lu}\p{Ll}?|[b-z])\.)|[ ~]+\p{Ll}/uy;
const STOPS_FORMULA = /(?<!\\right)[.。]\s*(?:\\(?:end|label|tag)\{[^}]*\}\s*)*$/;
const LONE_STOP = /[ \t]*\r?\n[ \t>]*(?=[.!?](?:\s|$))/y;
const CLOSERS = /(?:[)'"”’»*_]|\\footnote(?=\{))*/y;
const CELL_END = /(?<!\\)[&|]|\\\\|\\(?:end|item)(?![a-zA-Z])/;

/** Where the last of the equations, conditions and values that it was given ends. */
function endOfGivens({ span, result, equation }: Finding): number {
  const typed =
    'typedConditions' in result ? [result.typedEquations, result.typedConditions, result.typedLimits ?? []] : [];
  const written = equation && !isRefusal(equation.conditions) ? [equation.sides, equation.conditions] : [];
  const nodes = [...typed.flat(2), ...written.flat(2), ...(equation?.values ?? [])];
  return Math.max(span.end, ...nodes.map((node) => node.span.end));
}

/** A sentence that gives more, or says what is wanted, goes on with a statement. In an exercise, all its paragraph does. */
function goesOn(open: OpenDocument, passage: Passage, last: Sentence, next: Sentence, block: Block): boolean {
  const [from, to] = [lastContent(passage, last.span.end), lastContent(passage, next.span.end)];
  const first = search(/\S/g, open.document.text, next.span.start)?.index ?? to;
  if (blockAt(open.outline.root, to - 1) !== block || posedBy(open, next.formulas).length > 0) return false;
  const gap = passage.paragraphAt(first) - passage.paragraphAt(from - 1);
  const source = open.document.text.slice(last.span.start, last.span.end);
  const isInBrackets = source.split('(').length > source.split(')').length;
  if (gap === 0 && (isInBrackets || search(ABBREVIATION, open.document.text, last.span.end))) return true;
  const { words } = next;
  if (words.opensWith('solve', 'request', 'here', 'supposing') || words.has('atRest', 'denotes', 'unitStep'))
    return gap <= (isPosing(block) ? 1 : 0);
  return gap === 0 && (block.role === 'exercise' || block.role === 'item' || words.has(...METHOD_NAMES));
}

/** Equations that follow one another line by line, with no words between, are no sentence: each is stated by itself. */
function runOf(open: OpenDocument, passage: Passage, sentences: Span, own: Formula, reach: number): Span {
  const formulas = formulasIn(passage.formulas, sentences);
  const isNew = (formula: Formula, k: number) => {
    const from = formulas[k - 1]?.span.end ?? Infinity;
    const isAlone =
      /[\r\n]/.test(open.document.text.slice(from, formula.span.start)) &&
      passage.wordsIn(from, formula.span.start).length === 0;
    return isAlone && open.findingsIn(formula).some(({ repeats }) => !repeats);
  };
  const start = formulas.findLast((formula, k) => formula.span.start <= own.span.start && isNew(formula, k))?.span
    .start;
  const next = formulas.findIndex((formula, k) => formula.span.start >= reach && isNew(formula, k));
  return {
    start: start ?? sentences.start,
    end: next < 0 ? sentences.end : lineEnd(open.document.text, formulas[next - 1]?.span.end ?? 0),
  };
}

/** Where a display ends a sentence without a full stop: a capital follows it, and asks nothing more. */
function displayEnding(
  { document }: OpenDocument,
  passage: Passage,
  sentence: Sentence,
  from: number,
): number | undefined {
  return sentence.formulas.find(
    ({ display, span }) =>
      display &&
      span.end >= from &&
      search(/\s*\p{Lu}/uy, document.text, span.end) &&
      !passage.wordsIn(span.end, sentence.span.end).opensWith('solve', 'request', 'here'),
  )?.span.end;
}

/** Just inside the last word, or after the last formula, before an offset. */
function lastContent(passage: Passage, offset: number): number {
  const formula = formulasIn(passage.formulas, { start: passage.span.start, end: offset }).at(-1);
  return Math.max((passage.lastWordBefore(offset) ?? 0) + 1, formula?.span.end ?? 0);
}

/** Moves past the braces that were opened since `from`, and the marks that close with the sentence. */
function pastClosers(text: string, from: number, end: number): number {
  const depthAt = (offset: number) =>
    [...text.slice(from, offset).matchAll(/\\[^]|[{}]/g)].reduce(
      (depth, [token]) => Math.max(0, depth + Number(token === '{') - Number(token === '}')),
      0,
    );
  for (let at = end; at < text.length; at++) {
    if (depthAt(at) > 0) {
      at = text.indexOf('}', at);
      if (at < 0) break;
      continue;
    }
    at += search(CLOSERS, text, at)?.[0].length ?? 0;
    if (text[at] !== '{' || !text.endsWith('\\footnote', at)) return at;
  }
  return end;
}

/** Where a list or a box ends, with its closing markup. */
function pastBlock({ document: { language, text } }: OpenDocument, { end }: Block): number {
  const closing = language === 'latex' ? search(/\\end\s*\{[^{}]*\}/y, text, end)?.[0] : undefined;
  return closing && !closing.includes('document') ? end + closing.length : trimBack(text, Math.min(end, text.length));
}

/** That of some findings, which are the parts of one problem that share an answer. `part` keeps it to that item. */
export function statementOf(open: OpenDocument, findings: readonly [Finding, ...Finding[]], part?: Block): Statement {
  const { document, outline } = open;
  const { text } = document;
  const own = hostOf(document, findings[0].formula);
  const passage = outline.passageAt(own.span.start);
  const block = part ?? blockAt(outline.root, own.span.start);
  const reach = Math.min(passage.span.end, Math.max(...findings.map(endOfGivens), part ? part.start + 1 : 0));
  const first = passage.sentenceAt(own.span.start);
  let last = passage.sentenceAt(Math.max(own.span.start, reach - 1));
  // A sentence that ends in a colon goes on with the list after it.
  const list = block.children.find(
    (child) => child.role === 'list' && child.start >= reach && /[:：]\s*$/.test(text.slice(reach, child.start)),
  );
  for (let next; !list && (next = passage.sentence(last.index + 1)) && goesOn(open, passage, last, next, block);)
    last = next;

  const run = runOf(open, passage, { start: first.span.start, end: last.span.end }, own, reach);
  const bound = Math.min(
    run.end,
    (!isPosing(block) && last === first && displayEnding(open, passage, last, reach)) || Infinity,
  );
  const content = Math.max(own.span.end, lastContent(passage, bound));
  const stated = formulasIn(passage.formulas, { start: run.start, end: bound });
  const inner = list ?? lineageOf(blockAt(outline.root, content - 1)).find(({ parent }) => parent === block);
  const isLeft = !!inner && inner.start > own.span.start;
  const formula = (own.site && stated.findLast(({ span }) => !isLeft || !holds(inner, span.start))) || own;
  const endsInFormula = !isLeft && content === formula.span.end;

  // The full stop after a display may have a line to itself.
  const from = content + (search(LONE_STOP, text, content)?.[0].length ?? 0);
  const line = text.slice(content, Math.max(content, Math.min(bound, block.end, lineEnd(text, from))));
  const rest = line.slice(0, CELL_END.exec(line)?.index);
  const stop = STOP.exec(document.language === 'latex' ? rest.replace(/(?<!\\)%.*/, '') : rest);
  const end = isLeft
    ? pastBlock(open, inner)
    : pastClosers(text, formula.span.end, content + (stop ? stop.index + 1 : rest.trimEnd().length));
  const isClosed = !isLeft && (!!stop || (endsInFormula && STOPS_FORMULA.test(formula.text)));
  const isFollowing = isClosed || isLeft || (endsInFormula && formula.display);
  return {
    end,
    formula,
    isClosed,
    isQuestion: /[?？]/.test(stop?.[0] ?? ''),
    endsInFormula,
    isShared:
      posedBy(open, part ? [] : stated).some(({ span }) => span.start !== findings[0].span.start) &&
      !!findings[0].formula.site,
    anchor: { ...anchorAt(document, formula, end), ...(!isFollowing && { isApart: true }) },
  };
}

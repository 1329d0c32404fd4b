import { readBody } from '../body';
import { Cursor } from '../cursor';
import { DEFINERS } from '../macros/definitions';
import { canonical, COMMAND_SOURCE, delimiterOf, type Delimiter } from '../delimiters';
import { emptyScan, findExtent, found, type Extent, type Found, type Scan } from '../scan';
import type { Scope } from '../macros/scope';
import { lineEnd, lineStart, normalise, sliceWithout, trimBack } from '../text';
import { LatexLandmarks } from './landmarks';
import { Nesting } from './nesting';
import { REFERENCE_READERS, type Reference } from './references';
import { CONFINING, HEADINGS, ITEM, LIST, PARAGRAPH_END } from './structure';
import { isCode, skipChunk, SKIPPERS } from './verbatim';

/** Called where a file asks for another. Returns true to end the scan. */
export type Follow = (reference: Reference, offset: number) => boolean;

const TOKEN = new RegExp(String.raw`${COMMAND_SOURCE}|\$\$?|[{}%]|\n(?=[ \t]*\n)|^[ \t]*<<[^\n]*>>=`, 'gm');
const ARGUMENT_FOLLOWS = /(?:[}\]>*]|\\[a-zA-Z@]+)[\s%]*$/;
const ENSURED: Delimiter = { open: '$', close: '$', display: false };

/** One pass over a LaTeX file. */
export function scanLatex(original: string, scope: Scope, follow: Follow): Scan {
  return new Scanner(original, scope, follow).run();
}

class Scanner {
  private readonly scan: Scan = emptyScan();
  private readonly cursor: Cursor;
  private readonly nesting: Nesting;
  private readonly landmarks: LatexLandmarks;
  /** Formulas that no display may follow until their paragraph has ended. */
  private waiting: Found[] = [];
  private inPreamble = false;

  constructor(
    private readonly original: string,
    private readonly scope: Scope,
    private readonly follow: Follow,
  ) {
    this.cursor = new Cursor(normalise(original));
    this.nesting = new Nesting(scope);
    this.landmarks = new LatexLandmarks(this.cursor.text, this.scan.landmarks);
  }

  run(): Scan {
    const { cursor } = this;
    let end = cursor.text.length;
    for (let match; (match = cursor.take(TOKEN));) {
      if (match[0] === '\\end{document}') {
        end = match.index;
        break;
      }
      this.read(canonical(match[0]), match.index);
    }
    this.nesting.closeAll(end);
    this.inPreamble = false;
    this.endParagraph(end);
    return this.scan;
  }

  private read(token: string, start: number): void {
    const { cursor, nesting } = this;
    if (token === '\n') this.endParagraph(start);
    else if (token === '{') {
      const isArgument = ARGUMENT_FOLLOWS.test(cursor.text.slice(Math.max(0, start - 40), start));
      nesting.open({ name: token, confined: isArgument, local: !isArgument, onClose: this.landmarks.brace(start) });
    } else if (token === '}') {
      if (nesting.inBraces) nesting.close('{', start);
    } else if (token === '%') {
      cursor.moveTo(lineEnd(cursor.text, start));
      this.scan.comments.push({ start, end: cursor.position });
    } else if (token.endsWith('>>=')) this.skip(start, skipChunk);
    else if (!this.readMath(token, start)) this.readCommand(token, start);
  }

  private readCommand(token: string, start: number): void {
    const { cursor, nesting } = this;
    if (token.startsWith('\\begin{')) this.begin(token.slice('\\begin{'.length, -1), start);
    else if (token.startsWith('\\end{')) {
      this.endParagraph(start);
      nesting.close(token.slice('\\end{'.length, -1), start);
    } else if (token === '\\begingroup') nesting.open({ name: token, confined: false, local: true });
    else if (token === '\\endgroup') nesting.close('\\begingroup', start);
    else {
      if (PARAGRAPH_END.test(token) || ITEM.test(token) || HEADINGS.has(token)) this.endParagraph(start);
      if (token === '\\documentclass') this.inPreamble = true;
      const skipper = DEFINERS.get(token) ?? SKIPPERS.get(token);
      if (skipper) this.skip(start, () => skipper(cursor, this.scope));
      else if (!this.inPreamble) this.landmarks.commandAt(token, start, nesting.innermost);
      const references = REFERENCE_READERS.get(token)?.(cursor);
      if (references?.some((reference) => this.follow(reference, cursor.position))) cursor.moveTo(Infinity);
    }
  }

  /** Moves past text that is not typeset as prose. */
  private skip(start: number, move: (cursor: Cursor) => void): void {
    move(this.cursor);
    this.scan.code.push({ start, end: this.cursor.position });
  }

  private begin(name: string, start: number): void {
    const { cursor } = this;
    this.endParagraph(start);
    if (name === 'document') {
      this.nesting.closeAll(start);
      this.inPreamble = false;
      this.scan.preambleEnd = start;
    } else if (isCode(name) || this.scope.verbatim.has(name)) this.skip(start, () => cursor.skipPast(`\\end{${name}}`));
    else {
      const onClose = this.landmarks.environment(name, start, cursor.position);
      if (LIST.test(name)) cursor.optional();
      this.nesting.open({ name, confined: CONFINING.test(name), local: true, onClose });
    }
  }

  /** Reads the formula that the token opens, if it is an opening. */
  private readMath(token: string, start: number): boolean {
    const { cursor, scope } = this;
    const shorthand = scope.shorthands.get(token);
    const wraps = token === '\\ensuremath' ? ENSURED : shorthand?.wraps;
    const delimiter = delimiterOf(token) ?? shorthand?.opens ?? wraps;
    if (!delimiter) return false;
    const extent =
      delimiter === wraps
        ? this.argumentExtent(start, delimiter)
        : findExtent(cursor, start, delimiter, scope, {
            language: 'latex',
            limit: cursor.text.length,
            inGroup: this.nesting.inBraces,
            crosses: () => delimiter.open.startsWith('\\begin'),
          });
    if (extent) this.add(extent, delimiter);
    return true;
  }

  private argumentExtent(start: number, { signature = '' }: Delimiter): Extent | undefined {
    this.cursor.skipArguments(signature);
    const argument = this.cursor.group();
    const end = this.cursor.position;
    if (argument === undefined) return undefined;
    return { span: { start, end }, body: { start: end - 1 - argument.length, end: end - 1 } };
  }

  private add(extent: Extent, delimiter: Delimiter): void {
    const { cursor, scope, scan } = this;
    cursor.moveTo(extent.span.end);
    scope.openGroup();
    const holes = readBody(cursor.text, extent.body, 'latex', scope, scan.comments);
    scope.closeGroup(extent.span.end);
    const formula = found(extent, sliceWithout(this.original, extent.body, holes), delimiter);
    if (this.nesting.confined) formula.site.confined = 'group';
    scan.formulas.push(formula);
    if (!formula.display || this.nesting.has('dgroup') || this.nesting.has('dgroup*')) this.waiting.push(formula);
  }

  /** Comment lines at the end of a paragraph are left to what follows, which they may direct. */
  private endParagraph(offset: number): void {
    const last = this.waiting.at(-1);
    if (!last || this.inPreamble || this.nesting.confined) return;
    const { text } = this.cursor;
    let after = trimBack(text, offset);
    for (let i = this.scan.comments.length - 1; i >= 0; i--) {
      const comment = this.scan.comments[i];
      if (!comment || comment.end < after || trimBack(text, comment.start) > lineStart(text, comment.start)) break;
      after = trimBack(text, comment.start);
    }
    for (const formula of this.waiting) formula.site.after = Math.max(after, last.span.end);
    this.waiting = [];
  }
}

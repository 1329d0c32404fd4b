import type { Cursor } from '../cursor';
import { unstarred } from '../delimiters';

const ENVIRONMENTS =
  /^(?:[a-zA-Z]*[vV]erbatim(?:tab|Out|write)?|alltt|lstlisting|tcblisting|minted|comment|filecontents|macrocode|(?:py|python|julia|jl|lua|r|cpp|c|matlab)(?:code|block|console)|sage(?:block|silent|commandline)|S(?:input|output|code)|asy|asydef|gnuplot|Highlighting)$/;

/** Those of pgfplots. A title such as $k = 1$ says which curve is drawn, and is no value or answer of the problem beside it. */
const AXES = /^(?:(?:semilog[xy]|loglog|polar)?axis|groupplot)$/;

/** Whether an environment holds code, and no text of the document. */
export function isCode(environment: string): boolean {
  return ENVIRONMENTS.test(unstarred(environment)) || AXES.test(environment);
}

/** Text between two of the same character, or in braces, with no comments or escapes. It ends with its line. */
function skipDelimited(cursor: Cursor, braces = true): void {
  const opening = cursor.take(/\*?([^\n])/y)?.[1];
  if (opening === undefined) return;
  const paired = braces && opening === '{';
  let depth = 1;
  let offset = cursor.position;
  for (; depth > 0 && offset < cursor.text.length && cursor.text[offset] !== '\n'; offset++) {
    if (cursor.text[offset] === (paired ? '}' : opening)) depth--;
    else if (paired && cursor.text[offset] === '{') depth++;
  }
  cursor.moveTo(offset);
}

function skipInlineCode(signature: string): (cursor: Cursor) => void {
  return (cursor) => {
    if (cursor.text[cursor.position] !== '%') cursor.skipArguments(signature);
    skipDelimited(cursor);
  };
}

function skipRawGroup(cursor: Cursor): void {
  if (cursor.text[cursor.position] === '{') skipDelimited(cursor);
}

const CONDITIONAL = /%[^\n]*|\\(?:newif\s*\\[a-zA-Z@]+|[a-zA-Z@]+\{?|[^])/g;

/** Skips to the matching `\else` or `\fi`. Tests that take braces, such as `\ifthenelse`, have no `\fi`. */
function skipFalseBranch(cursor: Cursor): void {
  let depth = 0;
  for (let match; (match = cursor.take(CONDITIONAL));) {
    const token = match[0];
    if (/^\\if(?!f$|thenelse)[a-zA-Z@]*$/.test(token)) depth++;
    else if (/^\\fi\{?$/.test(token) ? depth-- === 0 : depth === 0 && /^\\else\{?$/.test(token)) return;
  }
  cursor.moveTo(cursor.text.length);
}

/** Commands after which some text is not typeset as LaTeX, each with the way past that text. */
export const SKIPPERS: ReadonlyMap<string, (cursor: Cursor) => void> = new Map([
  ['\\verb', (cursor) => skipDelimited(cursor, false)],
  ['\\Verb', skipInlineCode('o')],
  ['\\lstinline', skipInlineCode('o')],
  ['\\mintinline', skipInlineCode('om')],
  ['\\mint', skipInlineCode('om')],
  ['\\url', skipRawGroup],
  ['\\href', skipRawGroup],
  ['\\path', skipRawGroup],
  ['\\Sexpr', skipRawGroup],
  ['\\index', (cursor) => cursor.skipArguments('om')],
  ['\\lstset', (cursor) => cursor.skipArguments('m')],
  ['\\newcolumntype', (cursor) => cursor.skipArguments('mom')],
  ['\\string', (cursor) => void cursor.token()],
  ['\\iffalse', skipFalseBranch],
  ['\\if', (cursor) => void (cursor.take(/ ?0(?=\s)/y) && skipFalseBranch(cursor))],
]);

/** Skips a code chunk of Sweave, knitr, Weave.jl or Pweave, from after its `<<name>>=` line. */
export function skipChunk(cursor: Cursor): void {
  cursor.take(/\n[ \t]*@(?=[\s%]|$)|$/g);
}

import type { Macros } from '../latex/macro';
import { Cursor } from './cursor';
import { canonical, COMMAND_SOURCE, delimiterOf } from './delimiters';
import type { Formula } from './model';
import { type Extent, findExtent } from './scan';
import { Scope } from './macros/scope';
import { shorthandOf } from './macros/shorthands';
import { normalise, spaces } from './text';

type Shape = Extent & Pick<Formula, 'display' | 'environment'>;

const OPENING = new RegExp(String.raw`\\\\[([]|${COMMAND_SOURCE}|\$\$?`, 'y');
const COMMAND = /\\[a-zA-Z@]+/g;

/** What may be selected along with a formula: punctuation, a label, a comment. */
const TRAILER = /^[\s.,;:]*(?:\{#[^}]*\}\s*|\([\w:-]+\)\s*)?(?:%.*\s*)?$/;

/** The forms of Markdown that have backticks or fences, each with its opening and its body as groups. */
const FENCED = [
  { display: false, pattern: /^(\$`)([^`]*)`\$/ },
  { display: false, pattern: /^(\{math\}`)([^`]*)`/ },
  {
    display: true,
    pattern: /^((?:`{3,}|~{3,}|:{3,}) ?(?:math|\{math\})[ \t]*\n(?:[ \t]*:[\w-]+:.*\n)*)([^]*)\n[ \t]*[`~:]{3,}/,
  },
];

function fencedShape(text: string, start: number): Shape | undefined {
  for (const { display, pattern } of FENCED) {
    const [whole, opening = '', body = ''] = pattern.exec(text.slice(start)) ?? [];
    const from = start + opening.length;
    if (whole)
      return { span: { start, end: start + whole.length }, body: { start: from, end: from + body.length }, display };
  }
  return undefined;
}

function delimitedShape(text: string, start: number, macros: Macros): Shape | undefined {
  const scope = new Scope();
  for (const command of new Set(text.match(COMMAND))) {
    const macro = macros.get(command.slice(1));
    if (macro) scope.shorthands.set(command, shorthandOf(macro));
  }
  const cursor = new Cursor(text);
  cursor.moveTo(start);
  const token = canonical(cursor.take(OPENING)?.[0] ?? '');
  const delimiter = delimiterOf(token) ?? scope.shorthands.get(token)?.opens;
  if (!delimiter) return undefined;
  const extent = findExtent(cursor, start, delimiter, scope, {
    language: 'latex',
    limit: text.length,
    crosses: () => true,
  });
  const { display, environment } = delimiter;
  return extent && { ...extent, display, ...(environment && { environment }) };
}

/** A selection or a command-line argument that starts at `offset`. Delimiters round the whole of it are stripped. */
export function formulaOfText(text: string, offset: number, macros: Macros): Formula {
  const visible = text.replace(/<!--[^]*?(?:-->|$)/g, spaces);
  const normalised = normalise(visible);
  const start = normalised.length - normalised.trimStart().length;
  const trimmed = { start, end: Math.max(start, normalised.trimEnd().length) };
  const delimited = fencedShape(normalised, start) ?? delimitedShape(normalised, start, macros);
  const isWhole = delimited && TRAILER.test(normalised.slice(delimited.span.end));
  const { span, body, ...kind } = isWhole ? delimited : { span: trimmed, body: trimmed, display: false };
  return {
    ...kind,
    span: { start: offset + span.start, end: offset + span.end },
    body: { start: offset + body.start, end: offset + body.end },
    text: visible.slice(body.start, body.end),
    directives: [],
    macros,
  };
}

/** What opens a formula, and so what must close it. */
export interface Delimiter {
  readonly open: string;
  readonly close: string;
  readonly display: boolean;
  readonly environment?: string;
  /** The arguments between the opening and the body: `o` for an optional one, `m` for a group. */
  readonly signature?: string;
  /** A part of a formula, such as `cases`, found on its own. Its `\begin` and `\end` belong to the body. */
  readonly inner?: boolean;
}

const PAIRS: ReadonlyMap<string, Delimiter> = new Map(
  [
    { open: '$', close: '$', display: false },
    { open: '$$', close: '$$', display: true },
    { open: '\\(', close: '\\)', display: false },
    { open: '\\[', close: '\\]', display: true },
    // Markdown that is unescaped before the math renderer sees it.
    { open: '\\\\(', close: '\\\\)', display: false },
    { open: '\\\\[', close: '\\\\]', display: true },
  ].map((pair) => [pair.open, pair]),
);

const SIGNATURES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '': 'math displaymath equation eqnarray subeqnarray align flalign gather multline',
    m: 'alignat xalignat xxalignat numcases subnumcases',
    o: 'dmath darray',
    om: 'IEEEeqnarray empheq',
  }).flatMap(([signature, names]) => names.split(' ').map((name) => [name, signature] as const)),
);

const INNER = /^(?:array|[dr]?cases|aligned|alignedat|gathered|split|[pbBvV]?matrix)$/;

export function unstarred(name: string): string {
  return name.endsWith('*') ? name.slice(0, -1) : name;
}

/** The delimiter that a token such as `$$` or `\begin{align*}` opens. */
export function delimiterOf(open: string): Delimiter | undefined {
  if (!open.startsWith('\\begin{')) return PAIRS.get(open);
  const environment = open.slice('\\begin{'.length, -1);
  const close = `\\end{${environment}}`;
  const signature = SIGNATURES.get(unstarred(environment));
  if (signature !== undefined) return { open, close, display: environment !== 'math', environment, signature };
  return INNER.test(unstarred(environment)) ? { open, close, display: true, inner: true } : undefined;
}

/** A pattern for `\begin{name}` or `\end{name}`, any other command, or a control symbol. */
export const COMMAND_SOURCE = String.raw`\\(?:(?:begin|end)[ \t]{0,8}\{[^{}\\\n]{1,60}\}|[a-zA-Z@]+|[^\n])`;

/** A match of `COMMAND_SOURCE` without the spaces that `\begin {name}` may have. */
export function canonical(token: string): string {
  return token.length > 2 && token.endsWith('}') ? token.replace(/[ \t]/g, '') : token;
}

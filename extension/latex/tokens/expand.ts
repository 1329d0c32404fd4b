import { concatMap } from '../../algebra/collections';
import type { Macro, Macros } from '../macro';
import { refuse } from '../refusal';
import { cover, type Span } from '../span';
import { token, type Token } from '../token';
import { tokenize } from './tokenize';
import { commands } from '../vocabulary';

const MOST_TOKENS = 200_000;

/** Marks a command whose definition we cannot follow. */
export const UNREADABLE = '\\?';

const DEFINERS = commands('newcommand renewcommand providecommand DeclareMathOperator def gdef let');

/** Takes what lies between two delimiters off the top of the stack. */
function takeBetween(stack: Token[], open: string, close: string): Token[] | undefined {
  let top = stack.length - 1;
  while (stack[top]?.kind === 'space') top--;
  if (stack[top]?.text !== open) return undefined;
  for (let index = top - 1, depth = 0; index >= 0; index--) {
    const text = stack[index]?.text;
    if (text === close && depth === 0)
      return stack
        .splice(index)
        .slice(0, top - index + 1)
        .reverse();
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
  }
  return undefined;
}

/** An argument with its braces, or one token. */
function takeArgument(stack: Token[]): Token[] {
  while (stack.at(-1)?.kind === 'space') stack.pop();
  return takeBetween(stack, '{', '}') ?? stack.splice(-1);
}

/** The document's reader has collected definitions made inside a formula, so they are only stepped over. */
function skipDefinition(definer: string, stack: Token[]): void {
  if (stack.at(-1)?.text === '*') stack.pop();
  takeArgument(stack);
  while (/^[#\d= ]$/.test(stack.at(-1)?.text ?? '') && !definer.endsWith('command')) stack.pop();
  while (takeBetween(stack, '[', ']'));
  takeArgument(stack);
}

function instantiate(macro: Macro & { kind: 'template' }, call: Token, stack: Token[]): Token[] {
  let span: Span = call;
  const given: Token[][] = [];
  while (given.length < macro.parameters) {
    const fallback = given.length === 0 ? macro.optionalDefault : undefined;
    const taken = fallback === undefined ? takeArgument(stack) : (takeBetween(stack, '[', ']') ?? []);
    span = taken.reduce(cover, span);
    const defaulted = fallback !== undefined && taken.length === 0;
    given.push(
      defaulted
        ? tokenize(fallback, 0).map((item) => ({ ...item, start: call.start, end: call.end }))
        : taken.length > 1
          ? taken.slice(1, -1)
          : taken,
    );
  }
  const body = tokenize(macro.body, 0);
  return concatMap(body, (item, index) => {
    if (item.text === '#') return given[Number(body[index + 1]?.text) - 1] ?? [];
    return body[index - 1]?.text === '#' ? [] : [{ ...item, start: span.start, end: span.end }];
  });
}

/** Replaces the user's macros. What a macro's body contributes has the span of the call. */
export function expandMacros(tokens: readonly Token[], macros: Macros): Token[] {
  const stack = tokens.toReversed();
  const expanded: Token[] = [];
  let budget = MOST_TOKENS;
  for (let item; (item = stack.pop());) {
    const macro = item.text.startsWith('\\') ? macros.get(item.text.slice(1)) : undefined;
    if (DEFINERS.has(item.text)) skipDefinition(item.text, stack);
    else if (!macro) expanded.push(item);
    else if (macro.kind === 'builtin') expanded.push({ ...item, text: macro.token });
    else if (macro.kind === 'unreadable') expanded.push(token('plain', UNREADABLE + item.text, item));
    else {
      const body = instantiate(macro, item, stack);
      budget -= body.length + 10;
      if (budget < 0) {
        refuse(
          'limit',
          `Too large: ${item.text} expands past the limit of ${MOST_TOKENS} tokens. Does it call itself?`,
          item,
        );
      }
      for (const piece of body.reverse()) stack.push(piece);
    }
  }
  return expanded;
}

import type { Span } from '../latex/span';
import { Cursor } from './cursor';
import { DEFINERS } from './macros/definitions';
import type { Language } from './model';
import type { Scope } from './macros/scope';
import { lineEnd } from './text';

const TOKEN = /\\(?:[a-zA-Z@]+|[^])|%|<!--/g;

/**
 * Goes through a formula's body, recording its definitions and its comments. Returns the ranges that the formula's
 * parser should not see: definitions, HTML comments, and stars that mean nothing.
 */
export function readBody(text: string, body: Span, language: Language, scope: Scope, comments: Span[]): Span[] {
  const cursor = new Cursor(text.slice(body.start, body.end));
  const holes: Span[] = [];
  const { pinned } = scope;
  scope.pinned ??= body.start;
  for (let match; (match = cursor.take(TOKEN));) {
    const token = match[0];
    const start = body.start + match.index;
    const define = DEFINERS.get(token);
    if (define) {
      define(cursor, scope);
      holes.push({ start, end: body.start + cursor.position });
    } else if (token === '%') {
      cursor.moveTo(lineEnd(cursor.text, cursor.position));
      comments.push({ start, end: body.start + cursor.position });
    } else if (token === '<!--' && language === 'markdown') {
      cursor.skipPast('-->');
      const comment = { start, end: body.start + cursor.position };
      comments.push(comment);
      holes.push(comment);
    } else if (scope.starred.has(token) && cursor.take(/\*/y)) {
      holes.push({ start: start + token.length, end: start + token.length + 1 });
    }
  }
  scope.pinned = pinned;
  return holes;
}

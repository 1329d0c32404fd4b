import { UNREADABLE } from './tokens/expand';
import { refuse } from './refusal';
import type { Token } from './token';
import { CLOSERS, commands } from './vocabulary';

const PARTIAL = commands('partial nabla laplacian Box');
const BEYOND: readonly (readonly [ReadonlySet<string>, string])[] = [
  [
    commands('int iint oint'),
    'An equation with an integral is solved only if it is linear, with one convolution from 0 to the variable.',
  ],
  [commands('sum prod lim'), 'Sums, products and limits with a running index are not read. Write the terms out.'],
  [commands('dots ldots cdots dotsb vdots'), 'The dots leave terms open. Write the terms out.'],
  [commands('pm mp'), 'A ± stands for two equations. Solve each with its own sign.'],
  [commands('mathbf mathbb'), 'Bold and blackboard symbols other than letters are not read.'],
  [commands('infty'), 'Infinity is not a number to compute with.'],
];

/** Refuses a token that cannot stand where it does, in the words that help most. */
export function unexpected(item: Token): never {
  const { kind, text } = item;
  if (item.complaint) refuse('unknown-command', item.complaint, item);
  if (kind === 'unit') refuse('syntax', 'This unit follows no number.', item);
  if (kind === 'word' || kind === 'prose')
    refuse('unknown-command', `“${text.trim()}” is not a function that Heaviside knows.`, item);
  if (PARTIAL.has(text))
    refuse('partial', 'This is a partial differential equation. Only ordinary ones are solved.', item);
  const beyond = BEYOND.find(([names]) => names.has(text));
  if (beyond) refuse('unsupported', beyond[1], item);
  if (text.startsWith(UNREADABLE)) {
    refuse(
      'unknown-command',
      `The definition of ${text.slice(UNREADABLE.length)} uses TeX that Heaviside cannot expand.`,
      item,
    );
  }
  if (/^\\[A-Za-z]/.test(text) && !['\\cdot', '\\times'].includes(text)) {
    refuse(
      'unknown-command',
      `${text} is not a command that Heaviside knows. Define it with \\newcommand, or write it out.`,
      item,
    );
  }
  return refuse('syntax', CLOSERS.has(text) ? `This ${text} closes nothing.` : `Cannot read “${text}” here.`, item);
}

// Conditions at infinity, and the demand that a solution be bounded. They are kept apart from the conditions at points,
// since they are no values to compute with.
import { parseChain } from '../../latex/parser';
import { attempt, isRefusal } from '../../latex/refusal';
import { solid, spanOf, Stream, textOf, token, type Token } from '../../latex/token';
import { mapChildren, plainLetter, type Letter, type Node } from '../../latex/tree';
import type { Limit, Limits } from '../equation';
import { chainOf, type Line } from '../line';
import type { Scope } from '../scope';
import type { Surroundings } from '../surroundings';
import { survey } from '../survey';
import { candidateLines } from './lines';
import { openLetters, readCondition, readLines } from './read';

type End = Limit['end'];

const INFINITY = String.raw`([-+]?)\\infty`;
const ARROW = String.raw`(?:\\to|\\(?:long)?rightarrow)`;

/** y(∞) = 0, or the same with lim, as the tokens of y(0) = 0. */
function asAtZero(tokens: readonly Token[], { name }: Letter): [End, Token[]] | undefined {
  const stream = new Stream(solid(tokens));
  const script = stream.accept('\\lim', 'lim') && stream.accept('_') ? textOf(stream.argument()) : undefined;
  const rest = stream.rest();
  const source = textOf(rest);
  const [, sign] =
    new RegExp(script ? `^\\\\?${name}${ARROW}${INFINITY}$` : `\\(${INFINITY}\\)`).exec(script ?? source) ?? [];
  if (sign === undefined) return undefined;
  const isPoint = (item: Token) => (script ? item.text.replace('\\', '') === name : item.text === '\\infty');
  const zeroed = rest.flatMap((item, k) =>
    isPoint(item)
      ? [token('plain', '0', item)]
      : rest[k + 1]?.text === '\\infty' && /[-+]/.test(item.text)
        ? []
        : [item],
  );
  const equals = zeroed.findIndex(({ text }) => text === '=');
  const point = rest.some(isPoint) ? [] : [...'(0)'].map((text) => token('plain', text, spanOf(rest)));
  return [sign === '-' ? '-\\infty' : '\\infty', zeroed.toSpliced(equals, 0, ...point)];
}

function limitIn({ tokens }: Line, scope: Scope): Limit | undefined {
  const [end, own = []] = asAtZero(tokens, scope.variable) ?? [];
  if (!end) return undefined;
  const bounded = /^\|.*\|<\\infty$/.test(textOf(solid(tokens)));
  const chain = bounded ? undefined : attempt(() => parseChain(own));
  const [left, right, more] = chain && !isRefusal(chain) && chain.relations[0] === '=' ? chain.members : [];
  const isOwn = (node: Node) => survey([node]).letters.some(({ name }) => scope.unknowns.has(name));
  if (bounded) return { end };
  return left && right && !more && isOwn(left) && !isOwn(right)
    ? { end, sides: readCondition([left, right], scope) }
    : undefined;
}

/** “Bounded as x → ∞”, or “bounded at r = 0”. Where no point is named, none is guessed. */
function boundedEnds(around: Surroundings, variable: Letter): End[] {
  const { words, formulas, isQuestion } = around.context.sentence;
  const isDemanded = words.has('bounded') && words.has('solve') && !words.has('denied', 'tentative', 'or');
  if (!isDemanded || isQuestion) return [];
  return formulas.flatMap(({ text }): End[] => {
    const [, sign, zero] =
      new RegExp(`^\\\\?${variable.name}(?:${ARROW}${INFINITY}|(?:${ARROW}|=)(0)(?:\\^\\{?\\+\\}?)?)[.,]?$`).exec(
        text.replace(/\s/g, ''),
      ) ?? [];
    return zero ? ['0'] : sign === undefined ? [] : [sign === '-' ? '-\\infty' : '\\infty'];
  });
}

/** Undefined where there are none. */
export function findLimits(equation: Line, unknown: Letter, scope: Scope, around: Surroundings): Limits | undefined {
  const { words, formulas } = around.context.sentence;
  if (!words.has('bounded') && !formulas.some(({ text }) => /\\infty|∞/.test(text))) return undefined;
  const lines = candidateLines(equation, unknown, scope.variable, around, true);
  const stated = lines.map((line) => (chainOf(line) ? undefined : limitIn(line, scope)));
  const others = lines.filter((_, k) => !stated[k]);
  const atPoints = readLines(others, scope, around, openLetters(equation.survey.letters, scope, around));
  const limits = [
    ...stated.flatMap((limit) => limit ?? []),
    ...boundedEnds(around, scope.variable).map((end) => ({ end })),
  ];
  return limits.length > 0 ? { limits, atPoints } : undefined;
}

/** For showing it as it was read. */
export function limitSides({ end, sides }: Limit, unknown: Letter, span: Node['span']): readonly Node[] {
  const letter = (latex: string): Node => ({ kind: 'letter', letter: { ...plainLetter(''), latex }, span });
  const moved = (node: Node): Node => (node.kind === 'at' ? { ...node, point: letter(end) } : mapChildren(node, moved));
  return sides ? sides.map(moved) : [letter(`|${unknown.latex}(${end})| < \\infty`)];
}

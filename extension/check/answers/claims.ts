// Formulas that may be put forward as solutions: `y = …`, a relation between y and x, or a bare expression.
import { oncePerFormula } from '../../document/once-per-formula';
import { withoutUnits } from '../../latex/quantity';
import { concatMap } from '../../algebra/collections';
import { oncePerObject } from '../../algebra/once-per-object';
import type { Formula } from '../../document/model';
import { callOf, chainOf, linesOf, mayContinue, membersOf, type Line } from '../../equation/line';
import { isVariableName } from '../../equation/survey';
import { parse } from '../../latex/parser';
import { attempt, isRefusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import { solid, spanOf, type Token } from '../../latex/token';
import { factorsOf, letterOf, type Letter, type Node } from '../../latex/tree';

/** One member of a chain of equalities. Each is parsed by itself, so that one that cannot be read spoils no other. */
export interface Member {
  readonly span: Span;
  readonly tree?: Node;
  /** With ± in it, `tree` takes the upper sign and this the lower. */
  readonly lower?: Node;
  /** The sign before it. */
  readonly sign?: Token;
}

export interface Claim {
  readonly formula: Formula;
  readonly line: Line;
  readonly span: Span;
  /** Every member of the chain, with its left side. */
  readonly chain: readonly [Member, ...Member[]];
  /** The y of `y = …` or `y(x) = …`. */
  readonly name?: Letter;
  /** The x of y(x). */
  readonly argument?: Node;
  /** Whether it is what a set holds, as in Y = {Ce^x : C ∈ ℝ}. */
  readonly inSet: boolean;
}

const SIGNS = new Set(['=', '\\approx', '\\equiv', '\\simeq']);
const OTHER_RELATIONS = /^(?:[<>]|\\(?:[lgn]eq?(?:slant)?|in|sim|propto))$/;

function treeOf(tokens: readonly Token[], plus: string, minus: string): Node | undefined {
  const signed = tokens.map((item) =>
    item.text === '\\pm' ? { ...item, text: plus } : item.text === '\\mp' ? { ...item, text: minus } : item,
  );
  const tree = attempt(() => parse(signed, spanOf(tokens)));
  return isRefusal(tree) ? undefined : tree;
}

/** The members of a line, up to any relation other than equality. */
export const chainIn = oncePerObject((line: Line): readonly Member[] => {
  const parts: { sign?: Token; tokens: Token[] }[] = [{ tokens: [] }];
  let depth = 0;
  // x ↦ eˣ is the function eˣ.
  const arrow = line.tokens.findIndex(({ text }) => /^\\(?:long)?mapsto$/.test(text));
  for (const item of line.tokens.slice(solid(line.tokens.slice(0, Math.max(0, arrow))).length === 1 ? arrow + 1 : 0)) {
    depth += item.text === '{' ? 1 : item.text === '}' ? -1 : 0;
    if (depth === 0 && OTHER_RELATIONS.test(item.text)) break;
    if (depth === 0 && SIGNS.has(item.text)) parts.push({ sign: item, tokens: [] });
    else parts.at(-1)?.tokens.push(item);
  }
  const parsed = membersOf(line).length === parts.length ? membersOf(line) : [];
  return parts.map(({ sign, tokens }, k) => {
    const lower = tokens.some(({ text }) => text === '\\pm' || text === '\\mp') ? treeOf(tokens, '-', '+') : undefined;
    const tree = parsed[k] ?? treeOf(tokens, '+', '-');
    return {
      sign,
      span: spanOf(solid(tokens), sign),
      tree: tree && tokens.some(({ unit }) => unit) ? withoutUnits(tree) : tree,
      lower,
    };
  });
});

/** The coordinates of (1,3) or (1; 2,5), whose one comma or semicolon is no decimal mark. */
export function pairIn({ tokens }: Line): (Node | undefined)[] | undefined {
  const inner = solid(tokens);
  if (inner[0]?.text !== '(' || inner.at(-1)?.text !== ')') return undefined;
  const mark = inner.some(({ text }) => text === ';') ? ';' : ',';
  const at = inner.findIndex(({ text }) => text === mark);
  const isOnly = at > 1 && at < inner.length - 2 && at === inner.findLastIndex(({ text }) => text === mark);
  return isOnly ? [inner.slice(1, at), inner.slice(at + 1, -1)].map((part) => treeOf(part, '+', '-')) : undefined;
}

function claimOf(formula: Formula, line: Line, previous: Line | undefined, next: Line | undefined): Claim | undefined {
  const [first, ...others] = chainIn(line);
  if (!first?.tree || line.inDifferentials) return undefined;
  if (others.length === 0 && (chainOf(line)?.relations.length ?? 0) > 0) return undefined;
  const last = others.at(-1);
  // Nothing follows its last sign.
  if (last && last.span.start === last.sign?.start) return undefined;
  // What may go on in the next line is not known to be whole.
  const chain: Claim['chain'] =
    last && next && mayContinue(next) ? [first, ...others.with(-1, { ...last, tree: undefined })] : [first, ...others];
  const { letter, argument } = (last && callOf(first.tree)) ?? {};
  const variable = letterOf(argument);
  const isOfSeveral = factorsOf(first.tree).some(({ node }) => node.kind === 'group' && node.items.length > 1);
  const isNamed = letter && !isOfSeveral && (!argument || (variable && isVariableName(variable)));
  const inSet = !last && previous?.tokens.at(-1)?.text === '=';
  return {
    formula,
    line,
    span: line.span,
    chain,
    inSet,
    name: isNamed ? letter : undefined,
    argument: isNamed ? argument : undefined,
  };
}

export const claimsIn = oncePerFormula((formula): readonly Claim[] =>
  concatMap(linesOf(formula), (line, index) => {
    const claim = claimOf(formula, line, linesOf(formula)[index - 1], linesOf(formula)[index + 1]);
    return claim ? [claim] : [];
  }),
);

export function lastOf({ chain }: Claim): Member {
  return chain.at(-1) ?? chain[0];
}

/** The members that give its function a value: all but the name. */
export function valuesOf({ chain }: Claim): readonly Member[] {
  return chain.length > 1 ? chain.slice(1) : chain;
}

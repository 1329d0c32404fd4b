// The function that a claim stands for.
import { distinctBy } from '../algebra/collections';
import type { Func } from '../algebra/functions/func';
import { VARIABLE } from '../algebra/numbers/atom';
import type { Formula } from '../document/model';
import { evaluateForm } from '../equation/exact/evaluate';
import { guard } from '../equation/guard';
import { withLetters } from '../equation/letters/definitions';
import { resolve } from '../equation/resolve';
import { isD, type Scope } from '../equation/scope';
import { isRefusal } from '../latex/refusal';
import { letterOf, lettersIn, type Letter, type Node } from '../latex/tree';
import { parametersOf } from '../problem/kinds';
import type { Problem } from '../problem/problem';
import { particularSolution } from '../solver/particular';
import { scalarsIn, type Vector } from '../solver/solution';
import { claimsIn, lastOf, roleOf, type Claim, type Member } from './claims';

/** The definitions of a tree's named parts: those that follow it at once, or else the last before it, or the first after. */
export function partsOf(
  tree: Node,
  claim: Claim,
  { unknown }: Problem,
  stretch: readonly Formula[],
): Claim[] | undefined {
  const names = distinctBy(lettersIn(tree), ({ name }) => name).filter((letter) => roleOf(letter, unknown));
  if (names.length === 0) return [];
  const others = stretch.flatMap(claimsIn).filter((other) => other !== claim);
  const later = others.filter(({ span }) => span.start >= claim.span.end);
  const follow = names.some(({ name }) => name === later[0]?.name.name);
  const parts = names.map(({ name }) => {
    const defines = (other: Claim) => other.name.name === name;
    const [before, after] = [others.findLast((other) => defines(other) && !later.includes(other)), later.find(defines)];
    return follow ? (after ?? before) : (before ?? after);
  });
  return parts.every((part) => part !== undefined) && !names.some(({ name }) => name === claim.name.name)
    ? parts
    : undefined;
}

/** Rates and frequencies, such as ω₀, that the text defines once, by the equation's own letters. */
function abbreviationsIn(tree: Node, { letters }: Problem, stretch: readonly Formula[]): [string, Node][] {
  const names = new Set(
    lettersIn(tree)
      .filter(({ name, stem }) => !letters.has(name) && /^(omega|Omega|lambda|r|p|tau|beta)$/.test(stem))
      .map(({ name }) => name),
  );
  return [...names].flatMap((name): [string, Node][] => {
    const [value, other] = stretch
      .flatMap(claimsIn)
      .filter((claim) => claim.name.name === name)
      .map((claim) => lastOf(claim).tree);
    return value && !other && lettersIn(value).every((letter) => letters.has(letter.name)) ? [[name, value]] : [];
  });
}

const DEEPEST_PARTS = 2;

/** A member's tree, with its named parts written in. */
export function writtenOut(
  { tree }: Member,
  claim: Claim,
  problem: Problem,
  stretch: readonly Formula[],
  depth = 0,
): Node | undefined {
  const parts = tree && partsOf(tree, claim, problem, stretch);
  if (!tree || !parts || (parts.length > 0 && depth >= DEEPEST_PARTS)) return undefined;
  const trees = parts.map(
    (part) => [part.name.name, writtenOut(lastOf(part), part, problem, stretch, depth + 1)] as const,
  );
  const known = new Map(trees.flatMap(([name, value]) => (value ? [[name, value] as const] : [])));
  if (known.size < parts.length) return undefined;
  for (const [name, value] of abbreviationsIn(tree, problem, stretch)) known.set(name, value);
  return known.size === 0 ? tree : withLetters(tree, known);
}

export function valueOf(tree: Node, problem: Problem, variable: Letter): Func | undefined {
  // In A + Bx + Cx² + Dx³ the D is one more coefficient.
  const lettered = ['B', 'C'].some(
    (name) => lettersIn(tree).some((letter) => letter.name === name) && !problem.letters.has(name),
  );
  const operatorD = !lettered && !parametersOf(problem).some((name) => isD(problem.letters.get(name)));
  const scope: Scope = {
    variable,
    unknowns: new Set(),
    functions: new Set(),
    operatorD,
    values: problem.given,
    invert: particularSolution,
  };
  const value = guard(tree.span, () => evaluateForm(resolve(tree, scope), scope).rest);
  const isArbitrary = ({ rest }: Func) => rest.atoms.some(({ kind }) => kind === 'arbitrary');
  return isRefusal(value) || isArbitrary(value) ? undefined : value;
}

/** The letters of some functions that their equation does not have. */
export function strangersIn(values: Vector, problem: Problem): string[] {
  const names = new Set(scalarsIn([values]).flatMap(({ parameters }) => parameters));
  return [...names].filter((name) => name !== VARIABLE && !problem.letters.has(name));
}

/** The variable that a claim is written in, if that is not its equation's. */
export function otherVariable(claim: Claim, tree: Node, { variable, letters }: Problem): Letter | undefined {
  const used = lettersIn(tree);
  if (used.some(({ name }) => name === variable.name)) return undefined;
  return used.find(
    ({ name }) => !letters.has(name) && (/^[xt]$/.test(name) || name === letterOf(claim.argument)?.name),
  );
}

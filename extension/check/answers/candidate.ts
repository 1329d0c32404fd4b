// A claim read as an answer to one equation.
import { concatMap } from '../../algebra/collections';
import type { Equation } from '../../equation/equation';
import { callOf } from '../../equation/line';
import { onlyAtPoints } from '../../equation/survey';
import { columnOf, componentNames } from '../../equation/systems/matrices';
import { letterOf, lettersIn, someLetter, someNode, type Letter, type Node } from '../../latex/tree';
import { claimsIn, lastOf, type Claim, type Member } from './claims';
import { withInitialValues, withParts } from './definitions';
import { roleOf, roleOfSubscript, type NameRole } from './names';
import type { Reach } from '../reach';
import { withColumns } from './tuples';
import type { Target } from '../trials/targets';

export interface Candidate {
  /** One claim, or for a system given line by line, one for each unknown in their order. */
  readonly claims: readonly [Claim, ...Claim[]];
  readonly target: Target;
  readonly role: NameRole;
  /** In the `implicit` form the two trees are the sides of a relation, and a `column` is one tree for all the unknowns. */
  readonly form: 'explicit' | 'implicit' | 'column';
  /** As typed, with named parts written in. Empty if one cannot be read. */
  readonly trees: readonly Node[];
  /** The same with the lower sign of each ±, if there is one. */
  readonly lower?: readonly Node[];
  /** The letter that it is written in, which need not be the equation's. */
  readonly variable: Letter;
}

type Shape = Pick<Candidate, 'claims' | 'role' | 'form'> & { readonly members: readonly Member[] };

const hasLetter = ({ tree }: Member, { name }: Letter) => !!tree && someLetter(tree, (letter) => letter.name === name);
const isColumn = ({ tree }: Member) => !!tree && someNode(tree, ({ kind }) => kind === 'matrix');

function isNameOnly(tree: Node): boolean {
  const call = callOf(tree);
  return !!call && (!call.argument || !!letterOf(call.argument));
}

/** The y_p of “y_p is …”. */
function nameInWords({ context }: Reach): Letter | undefined {
  const [previous] = context.before(1);
  const [claim, other] =
    previous && context.sentence.formulas.includes(previous) && context.lead.isOnly('is', 'obtains')
      ? claimsIn(previous)
      : [];
  const tree = claim?.chain.length === 1 && !other ? claim.chain[0].tree : undefined;
  return tree && isNameOnly(tree) ? callOf(tree)?.letter : undefined;
}

/** Whether the problem says that y = f(x). */
function standsFor(name: Letter, unknown: Letter, { formulas }: Reach): boolean {
  const says = ({ name: head, chain: [, second] }: Claim) =>
    head?.name === unknown.name &&
    !!second?.tree &&
    isNameOnly(second.tree) &&
    callOf(second.tree)?.letter.name === name.name;
  return (
    /^(?:[fg]|phi|varphi)$/.test(name.name) && name.name !== unknown.name && concatMap(formulas, claimsIn).some(says)
  );
}

function scalarShape(
  claim: Claim,
  { equation: { unknowns, variable }, order }: Target,
  reach: Reach,
): Shape | undefined {
  const { name, chain, line } = claim;
  const [[unknown], last] = [unknowns, lastOf(claim)];
  const explicit = (role: NameRole): Shape => ({ claims: [claim], role, form: 'explicit', members: [last] });
  if (isColumn(last)) return undefined;
  if (chain.length === 1) {
    const called = nameInWords(reach);
    const role = called ? roleOf(called, unknown) : 'alias';
    const isAnswer = hasLetter(last, variable) && !hasLetter(last, unknown) && !(last.tree && isNameOnly(last.tree));
    return isAnswer && !(called?.subscript && called.stem !== unknown.stem && role === 'alias')
      ? explicit(role)
      : undefined;
  }
  const role = name && (claim.argument && standsFor(name, unknown, reach) ? 'solution' : roleOf(name, unknown));
  if (
    role &&
    role !== 'alias' &&
    !hasLetter({ ...last, tree: last.tree && withInitialValues(last.tree, unknown) }, name)
  )
    return explicit(role);
  const sides = chain.slice(-2);
  const isRelation = sides.some((side) => hasLetter(side, unknown)) && sides.some((side) => hasLetter(side, variable));
  if (isRelation && line.survey.marks.length === 0 && order <= 2 && !onlyAtPoints(line.survey, unknown.name))
    return { claims: [claim], role: 'solution', form: 'implicit', members: sides };
  // The y beside an equation for y_h is another function.
  const isFunction =
    name && (name.stem === unknown.stem ? !unknown.subscript : claim.argument) && name.name !== variable.name;
  return isFunction && !hasLetter(last, unknown) ? explicit('alias') : undefined;
}

/** The lines of a system's answer stand one after another in a sentence. It is judged once, at the first. */
function systemShape(
  claim: Claim,
  { equation: { unknowns } }: Target,
  { context, outline }: Reach,
): Shape | 'later' | 'incomplete' | undefined {
  const { name, chain } = claim;
  const isScalar = chain.length === 1 || unknowns.some((unknown) => name && roleOf(name, unknown) !== 'alias');
  const inColumns = (member: Member): Member =>
    member.tree && !isScalar
      ? { ...member, tree: withColumns(member.tree, unknowns.length, outline.document.text) }
      : member;
  const [head, last] = [inColumns(chain[0]), inColumns(lastOf(claim))];
  if (isColumn(last)) {
    const stem = name?.stem.replace(/(?:vec|under)$/, '');
    const heads = head.tree && chain.length > 1 && isColumn(head) ? componentNames(head.tree, unknowns.length) : [];
    const isOwn = stem
      ? unknowns.some((unknown) => unknown.stem.toLowerCase() === stem.toLowerCase())
      : heads.map((each) => each.name).join() === unknowns.map((each) => each.name).join();
    if (chain.length > 1 && !name && heads.length === 0) return undefined;
    if (last.tree && columnOf(last.tree)?.length !== unknowns.length) return undefined;
    return {
      claims: [claim],
      role: isOwn ? roleOfSubscript(name?.subscript) : 'alias',
      form: 'column',
      members: [last],
    };
  }
  const placeOf = (other: Claim) => unknowns.findIndex((unknown) => other.name && roleOf(other.name, unknown) === role);
  const role =
    name && unknowns.map((unknown) => roleOf(name, unknown)).find((each) => each !== 'alias' && each !== 'part');
  if (!role) return undefined;
  let run: Claim[] = [];
  for (const other of context.sentence.formulas.flatMap(claimsIn).filter((each) => placeOf(each) >= 0)) {
    if (run.length === unknowns.length && run.includes(claim)) break;
    run =
      run.length === unknowns.length
        ? [other]
        : [...run.slice(run.findIndex((each) => placeOf(each) === placeOf(other)) + 1), other];
  }
  const [first, ...rest] = run.toSorted((a, b) => placeOf(a) - placeOf(b));
  if (!first || run.length < unknowns.length || !run.includes(claim)) return 'incomplete';
  return run[0] === claim
    ? { claims: [first, ...rest], role, form: 'explicit', members: [first, ...rest].map(lastOf) }
    : 'later';
}

/** The equation's variable, unless the claim lacks it and has another. */
function variableOf({ argument }: Claim, trees: readonly Node[], { variable, letters }: Equation): Letter {
  const used = concatMap(trees, lettersIn);
  if (used.some(({ name }) => name === variable.name)) return variable;
  const free = used.filter(({ name }) => !letters.has(name));
  const other =
    free.find(({ name }) => name === letterOf(argument)?.name) ?? free.find(({ name }) => /^[xt]$/.test(name));
  return other ?? variable;
}

/** Whether a long answer goes on in a second formula, which opens with a sign. */
function goesOn({ context }: Reach): boolean {
  const [next] = context.after(1);
  return (
    !!next &&
    /^[\s&{}]*(?:\\q?quad\s*)*[-+]/.test(next.text) &&
    !next.text.includes('=') &&
    context.between(context.formula.span, next.span).length === 0 &&
    context.sentence.formulas.includes(next)
  );
}

/** Undefined if the claim is about something else than the equation's unknown. */
export function candidateOf(
  claim: Claim,
  target: Target,
  reach: Reach,
): Candidate | 'later' | 'incomplete' | undefined {
  if (target.written.line === claim.line) return undefined;
  const shape =
    target.equation.unknowns.length === 1 ? scalarShape(claim, target, reach) : systemShape(claim, target, reach);
  if (typeof shape !== 'object') return shape;
  const { claims, role, form, members } = shape;
  const read = (trees: readonly (Node | undefined)[]) => {
    const whole = concatMap(trees, (tree, k) => (tree && withParts(tree, claims[k] ?? claim, target, reach)) ?? []);
    return whole.length === trees.length ? whole : [];
  };
  const trees = goesOn(reach) ? [] : read(members.map(({ tree }) => tree));
  const lower = members.some((member) => member.lower)
    ? read(members.map((member) => member.lower ?? member.tree))
    : undefined;
  return { claims, target, role, form, trees, lower, variable: variableOf(claim, trees, target.equation) };
}

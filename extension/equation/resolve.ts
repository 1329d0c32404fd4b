// Settles what juxtaposition means, now that the letters are known: a product, a function's argument, or y(x).
import { concatMap } from '../algebra/collections';
import { refuse } from '../latex/refusal';
import { cover } from '../latex/span';
import {
  factorsOf,
  letterOf,
  lettersIn,
  mapChildren,
  product,
  someLetter,
  unwrap,
  type Factor,
  type Node,
  type NodeOf,
} from '../latex/tree';
import { isD, isE, mentions, spell, varies, type Scope } from './scope';

/** Letters that before a bracket are taken for functions, whatever the bracket holds of the variable. */
const FUNCTION_LETTERS =
  /^([fghuHU]|delta|theta|Theta|phi|varphi|psi|chi|Pi|Gamma|[HuU]cal(_.+)?|delta_.+|[fuH]_.+|J_.+)$/;

/** Letters that before a bracket are factors, even where the bracket is a plain shift such as (t − 1). */
const COEFFICIENTS = /^([abckmnABCK]|alpha|beta|gamma|lambda|mu|kappa|omega|Omega|.+_0)(_.+)?$/;

export function resolve(node: Node, scope: Scope): Node {
  if (node.kind === 'number' || node.kind === 'letter') return node;
  if (node.kind === 'group' && node.items.length === 1) {
    const quotient = wholeQuotient(node.items[0], scope);
    if (quotient) return { ...node, items: [resolve(quotient, scope)] };
  }
  if (node.kind !== 'product' && node.kind !== 'call') {
    checkSlash(node);
    const inner = node.kind === 'power' && isE(node.base) ? inExponent(scope) : scope;
    return mapChildren(node, (child) => resolve(child, inner));
  }
  const factors = applications(
    concatMap(factorsOf(node), (factor) => boundArgument(factor, scope)),
    scope,
  );
  factors.forEach((factor, index) => checkJoint(factor.node, factors[index + 1], scope));
  const resolved = factors.map(({ node: item, joint }) => {
    if (factors.length > 1 && item.kind === 'sum' && item.terms.length > 1) {
      refuse(
        'ambiguous',
        'Braces print nothing, so this sum may or may not be one factor. Use round brackets.',
        item.span,
      );
    }
    const inner =
      item.kind === 'call'
        ? mapChildren(item, (child) => resolve(child, item.name === 'exp' ? inExponent(scope) : scope))
        : resolve(item, scope);
    return { joint, node: inner };
  });
  return product(resolved);
}

/** In (ħ²/2m) or (1/RC) the brackets hold one quotient of constants. Nobody would write ħ²m/2 so. */
function wholeQuotient(node: Node, scope: Scope): Node | undefined {
  if (node.kind !== 'product') return undefined;
  const { factors } = node;
  const at = factors.findIndex((factor) => factor.node.kind === 'fraction' && factor.node.slash);
  if (at < 0) return undefined;
  const [slashed, later] = [factors[at], factors.slice(at + 1)];
  if (slashed?.node.kind !== 'fraction' || later.length === 0 || varies(node, scope)) return undefined;
  const { top, bottom } = slashed.node;
  const isLetters = later.every(
    ({ node: item, joint }) =>
      joint === 'tight' && letterOf(item.kind === 'power' && !isE(item.base) ? item.base : item),
  );
  if (!isLetters || someLetter(node, isD) || (top.kind === 'number' && bottom.kind === 'number')) return undefined;
  const below = product([{ node: bottom, joint: 'dot' }, ...later]);
  return product([...factors.slice(0, at), { ...slashed, node: { ...slashed.node, bottom: below } }]);
}

export function resolveSides([left, right]: readonly [Node, Node], scope: Scope): [Node, Node] {
  return [resolve(left, scope), resolve(right, scope)];
}

/** The i of e^{i(t − 2)} is a factor, and no function. */
function inExponent(scope: Scope): Scope {
  return scope.inExponent || scope.functions.has('i') ? scope : { inExponent: true, ...scope };
}

/** A function without brackets takes the factors up to the first that varies: sin 2x y is y sin(2x). */
function boundArgument(factor: Factor, scope: Scope): Factor[] {
  const { node } = factor;
  if (node.kind !== 'call' || node.bracketed) return [factor];
  const all = factorsOf(node.argument);
  const isOperand = ({ node: item }: Factor) =>
    mentions(item, scope.unknowns) || (scope.operatorD && someLetter(item, isD));
  const first = all.findIndex(({ node: item }) => varies(item, scope));
  const candidate = all[first];
  // In ln y(t), the bracket is y's own.
  const bracket = all[first + 1]?.node;
  const isCalled =
    !!letterOf(candidate?.node) &&
    letterOf(candidate?.node)?.name !== scope.variable.name &&
    bracket?.kind === 'group' &&
    letterOf(bracket.items[0])?.name === scope.variable.name;
  const isBareUnknown = ({ node: item }: Factor) =>
    scope.unknowns.has(letterOf(item.kind === 'power' ? item.base : item)?.name ?? '');
  // Nobody writes sin 2·y or sin π·y, so in sin 2y the unknown is part of the angle.
  const isAngle =
    /^(sin|cos|tan|cot|sec|csc)h?$/.test(node.name) &&
    !!candidate &&
    isBareUnknown(candidate) &&
    // A blank prints nothing, but the thin space of cos 2\,y sets the unknown apart.
    candidate.node.span.start - (all[first - 1]?.node.span.end ?? Infinity) < 2 &&
    all.slice(0, first).every(({ node: item }) => lettersIn(item).every(({ name }) => name === 'pi'));
  const end = !candidate
    ? all.length
    : first > 0 && isOperand(candidate) && !isAngle
      ? first
      : first + 1 + Number(isCalled);
  const [argument, rest] = [product(all.slice(0, end)), all.slice(end)];
  const [next] = rest;
  if (
    next &&
    (isOperand(next)
      ? next.joint === 'tight' && isBareUnknown(next)
      : next.node.kind !== 'group' && (next.joint === 'tight' || !varies(product(rest), scope)))
  ) {
    refuse(
      'ambiguous',
      `This factor could be inside the argument of ${node.name} or multiply it. Add brackets.`,
      next.node.span,
    );
  }
  const span = { start: node.span.start, end: argument.span.end };
  return [
    { ...factor, node: { ...node, argument, bracketed: rest.length > 0, span: rest.length > 0 ? span : node.span } },
    ...rest,
  ];
}

function applications(factors: readonly Factor[], scope: Scope): Factor[] {
  const result: Factor[] = [];
  for (const factor of factors) {
    const head = result.at(-1);
    const powered = factor.node.kind === 'power' || factor.node.kind === 'derivative' ? factor.node : undefined;
    const group = powered
      ? powered.kind === 'power'
        ? powered.base
        : powered.notation === 'leibniz'
          ? undefined
          : powered.operand
      : factor.node;
    const applied =
      head && factor.joint !== 'dot' && group?.kind === 'group' ? application(head.node, group, scope) : undefined;
    if (!head || !applied) result.push(factor);
    else {
      const node = powered ? mapChildren(powered, (child) => (child === group ? applied : child)) : applied;
      result[result.length - 1] = { ...head, node: { ...node, span: cover(head.node.span, factor.node.span) } };
    }
  }
  return result;
}

/** t − τ is the argument of a delay equation, however the unknown is written elsewhere. */
function isLag({ terms: [first, ...rest] }: NodeOf<'sum'>, { variable }: Scope): boolean {
  return !first?.negative && letterOf(first?.node)?.name === variable.name && rest.every(({ negative }) => negative);
}

/** The head at the argument, unless the two are a product. */
function application(head: Node, group: NodeOf<'group'>, scope: Scope): Node | undefined {
  const core = head.kind === 'derivative' ? head.operand : head.kind === 'power' ? head.base : head;
  const letter = letterOf(core);
  const [argument] = group.items;
  const span = cover(head.span, group.span);
  const atVariable = letterOf(argument)?.name === scope.variable.name;
  if (head.kind === 'number' && head.digits === '1' && atVariable && scope.variable.name === 't')
    return { kind: 'call', name: 'Heaviside', argument: group, bracketed: true, span };
  if (letter && scope.unknowns.has(letter.name)) {
    if (group.items.length > 1)
      refuse(
        'partial',
        `${spell(letter)} depends on several variables here. Only ordinary equations are solved.`,
        span,
      );
    if (atVariable) return { ...head, span };
    if (mentions(argument, scope.unknowns)) return undefined;
    if (!varies(argument, scope)) return { kind: 'at', operand: head, point: argument, span };
    if (scope.isBare && argument.kind === 'sum' && !isLag(argument, scope)) return undefined;
    return refuse(
      'delayed',
      `${spell(letter)} is taken at another argument than ${spell(scope.variable)}, or multiplied by a function of it. Neither is solved.`,
      span,
    );
  }
  if (!letter || letter.name === scope.variable.name || letter.name === 'pi' || (scope.operatorD && isD(letter)))
    return undefined;
  if (head.kind === 'power' && !(atVariable && letter.name !== 'e')) return undefined;
  const inner = letterOf(argument);
  const lone = atVariable || (inner !== undefined && (scope.unknowns.has(inner.name) || isD(inner)));
  const moved = argument.kind === 'sum' ? argument.terms[0]?.node : factorsOf(argument).at(-1)?.node;
  const shifted = letterOf(moved)?.name === scope.variable.name && !COEFFICIENTS.test(letter.name);
  const named = shifted || scope.functions.has(letter.name) || FUNCTION_LETTERS.test(letter.name);
  const ofVariable = varies(argument, scope) && (!mentions(argument, scope.unknowns) || /^[fF]$/.test(letter.name));
  // A product needs no brackets round one letter.
  const ofConstant =
    scope.functions.has(letter.name) || !!inner || (/^[fg]$/.test(letter.name) && argument.kind === 'number');
  if (!(lone || group.items.length > 1 || head.kind === 'derivative' || (named && ofVariable) || ofConstant))
    return undefined;
  if (scope.values.has(letter.name) || (scope.inExponent && letter.name === 'i')) return undefined;
  const order = head.kind === 'derivative' ? head.order : 0;
  const applied: Node = { kind: 'apply', letter, order, argument: group.items.length > 1 ? group : argument, span };
  return head.kind === 'power' ? { ...head, base: applied, span } : applied;
}

function checkSlash(node: Node): void {
  if (node.kind === 'fraction' && node.slash && node.top.kind === 'call' && !node.top.bracketed) {
    refuse(
      'ambiguous',
      `The slash could divide the argument of ${node.top.name} or its value. Add brackets.`,
      node.span,
    );
  }
  if (
    node.kind === 'power' &&
    node.base.kind === 'call' &&
    node.base.name !== 'abs' &&
    unwrap(node.base.argument).kind === 'sum'
  ) {
    refuse(
      'ambiguous',
      `The power could belong to the argument of ${node.base.name} or to its value. Add brackets.`,
      node.span,
    );
  }
}

const isDigits = (node: Node) => node.kind === 'number' && !node.digits.includes('.');

/** Refuses a pair of neighbours that has two reasonable readings. */
function checkJoint(node: Node, following: Factor | undefined, scope: Scope): void {
  if (!following) return;
  const { node: next, joint } = following;
  const ambiguous = (message: string) => refuse('ambiguous', message, cover(node.span, next.span));
  const operand = mentions(next, scope.unknowns);
  if (node.kind === 'call' && /^(sin|cos|tan|exp)h?$/.test(node.name) && !varies(node.argument, scope) && !operand) {
    const loose = node.bracketed
      ? joint !== 'dot' && letterOf(unwrap(next))?.name === scope.variable.name
      : joint === 'dot' && next.kind !== 'call' && next.kind !== 'power';
    if (loose)
      ambiguous(
        `This factor could be inside the argument of ${node.name} or multiply it. Put it inside the brackets, or in front.`,
      );
  }
  if (joint === 'dot') return;
  if (node.kind === 'fraction' && node.slash) {
    const numeric = node.top.kind === 'number' && node.bottom.kind === 'number';
    const apart = next.kind === 'call' || (next.kind === 'power' && isE(next.base));
    const clear =
      (operand && (joint === 'space' || next.kind === 'derivative')) ||
      (apart && !varies(node.bottom, scope)) ||
      (numeric && joint === 'space' && varies(next, scope));
    if (!clear)
      ambiguous(
        'The factor after the slash could be above the line or below it: a/bc may be (a/b)c or a/(bc). Add brackets.',
      );
  }
  if (isDigits(node) && next.kind === 'fraction' && !next.slash && isDigits(next.top) && isDigits(next.bottom)) {
    ambiguous('This could be a mixed number or a product. Write one fraction, or add \\cdot.');
  }
  if (
    node.kind === 'number' &&
    node.digits === '1' &&
    next.kind === 'group' &&
    !operand &&
    varies(next, scope) &&
    joint === 'tight'
  ) {
    ambiguous('1(…) could be the unit step or a product. Write u(…) for the step.');
  }
  if (node.kind === 'number' && next.kind === 'number')
    ambiguous('These could be one number or a product. Close the gap, or add \\cdot.');
  const digit = next.kind === 'derivative' ? next.operand : next;
  if (letterOf(node)?.latex.length === 1 && digit?.kind === 'number' && joint === 'tight') {
    ambiguous('A digit after a letter could be a subscript, a power or a factor. Add _, ^ or \\cdot.');
  }
  const label =
    next.kind === 'group' && next.items[0].kind === 'number'
      ? node
      : node.kind === 'group' && node.items[0].kind === 'number'
        ? next
        : undefined;
  if (label && joint === 'space' && !(scope.operatorD && someLetter(label, isD))) {
    ambiguous('The number in brackets could be a label or a factor. Set a label off with \\quad, or add \\cdot.');
  }
}

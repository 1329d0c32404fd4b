// Functions that the text round an equation defines, written into it.
import { concatMap } from '../../algebra/collections';
import { textOf } from '../../latex/token';
import {
  factorsOf,
  letterOf,
  mapChildren,
  product,
  someLetter,
  unwrap,
  type Letter,
  type Node,
} from '../../latex/tree';
import { type Line, definedLetter, chainOf } from '../line';
import { withPieces, refusePeriodic, statesPeriod } from '../ranges';
import { mentions } from '../scope';
import type { Surroundings } from '../surroundings';
import { statedVariable, isVariableName, survey } from '../survey';

/** The right sides of lines such as F = F₀ cos ωt, by the name that they define. */
export function varyingDefinitions(
  equation: Line,
  lines: readonly Line[],
  unknowns: readonly Letter[],
): [string, Node][] {
  const defining = lines.filter((other) => other.span !== equation.span && definedLetter(other));
  if (defining.length === 0) return [];
  const isUnknown = (name: string) => unknowns.some((unknown) => unknown.name === name);
  const count = (letters: readonly Letter[]) => letters.filter(({ name }) => isUnknown(name)).length;
  const hasPlainTerm = count(equation.survey.letters) > count(equation.survey.marks.map(({ letter }) => letter));
  const answers = defining.filter(
    (other) => other.span.start > equation.span.start && isUnknown(definedLetter(other)?.name ?? ''),
  );
  return concatMap(defining, (other): [string, Node][] => {
    // In “E = Ri + v, so RCv′ + v = E”, the first line is the law that the second comes from.
    const isLaw = hasPlainTerm && other.span.start < equation.span.start && count(other.survey.letters) > 0;
    // Once the sentence has given the unknown a value, what it goes on to say of it is a result.
    const isResult = count(other.survey.letters) > 0 && answers.some(({ span }) => span.start < other.span.start);
    if (isLaw || isResult) return [];
    const name = definedLetter(other)?.name;
    const value = chainOf(other)?.members.at(-1);
    const isSteady =
      name !== undefined && !!statedVariable(other.survey, name) && !!statedVariable(equation.survey, name);
    const varies =
      value && (isSteady || someLetter(value, (letter) => isUnknown(letter.name) || /^[xt]$/.test(letter.name)));
    const isInput = name === 'x' && statedVariable(other.survey, name)?.name === 't';
    return name && value && varies && !isUnknown(name) && (isInput || !/^[xtD]$/.test(name)) ? [[name, value]] : [];
  });
}

/** The tree with other trees written in for some letters, as in F or F(t). */
export function withLetters(node: Node, definitions: ReadonlyMap<string, Node>): Node {
  const value = definitions.get(letterOf(node)?.name ?? '');
  if (value) return { kind: 'group', items: [value], span: node.span };
  if (node.kind !== 'product') return mapChildren(node, (child) => withLetters(child, definitions));
  const factors = factorsOf(node).flatMap((factor, index, all) => {
    const before = all[index - 1]?.node;
    const [head, argument] = [
      letterOf(before?.kind === 'derivative' ? before.operand : before),
      letterOf(unwrap(factor.node)),
    ];
    if (head && definitions.has(head.name) && factor.node.kind === 'group' && argument && isVariableName(argument))
      return [];
    const defined = definitions.has(letterOf(factor.node)?.name ?? '');
    return [{ node: withLetters(factor.node, definitions), joint: defined ? ('dot' as const) : factor.joint }];
  });
  return { ...product(factors), span: node.span };
}

/** The line with each function that its sentence defines, once and explicitly, written in. */
export function withDefinitions(typed: Line, unknowns: readonly Letter[], around: Surroundings): Line {
  const givens = around.givens();
  const lines = withPieces(givens, around);
  const line = (givens.includes(typed) && lines.find(({ span }) => span === typed.span)) || typed;
  const chain = chainOf(line);
  const found = varyingDefinitions(
    line,
    lines.filter(
      (other) => other.survey.marks.length === 0 && !(around.isOnePeriod && statesPeriod(textOf(other.tokens))),
    ),
    unknowns,
  );
  const isInput = (name: string) =>
    !!statedVariable(line.survey, name) &&
    found.every(([, value]) => !mentions(value, new Set(unknowns.map((each) => each.name))));
  const plainlyUsed = (name: string) =>
    line.survey.letters.some((letter) => letter.name === name) &&
    name !== around.variableInWords()?.name &&
    line.survey.marks.every((mark) => mark.variable?.name !== name) &&
    (isInput(name) || !line.survey.marks.some((mark) => mark.letter.name === name)) &&
    line.survey.uses.every((use) => use.letter.name !== name || /^[xt]$/.test(letterOf(use.argument)?.name ?? ''));
  const definitions = new Map(
    found.filter(([name]) => plainlyUsed(name) && found.filter(([other]) => other === name).length === 1),
  );
  const members =
    chain && definitions.size > 0 && chain.members.length === 2
      ? chain.members.map((member) => unwrap(withLetters(member, definitions)))
      : undefined;
  const written = chain && members ? { ...line, chain: { ...chain, members }, survey: survey(members) } : line;
  refusePeriodic(written, written !== line, around);
  return written;
}

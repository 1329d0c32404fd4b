// Equations that could be solved as they stand, though their author more likely means something else.
import { formulasAround } from '../../equation/letters/other-problems';
import { linesOf, type Line } from '../../equation/line';
import type { Equation } from '../../equation/equation';
import { spell, varies } from '../../equation/scope';
import type { Surroundings } from '../../equation/surroundings';
import { statedVariable } from '../../equation/survey';
import { factorsOf, letterOf, nodesIn, type Node } from '../../latex/tree';

/** (xⁿ)′ = nxⁿ⁻¹ is a rule for x itself, and no equation for a function of some other letter. */
function isRuleOfCalculus({ variableEvident }: Equation, nodes: readonly Node[]): string | undefined {
  const isOwn = (node: Node) => node.kind === 'derivative' && (!node.operand || node.operand.kind === 'letter');
  return variableEvident || nodes.some(isOwn)
    ? undefined
    : 'It shows no variable, so it may be a rule for a derivative.';
}

/** A capital that multiplies the unknown is mostly a matrix, for which the formula is false. P and Q are the usual scalars. */
function matrixIn({ scope }: Equation, nodes: readonly Node[]): string | undefined {
  const functions = nodes.flatMap((node) =>
    node.kind === 'apply' || (node.kind === 'letter' && scope.functions.has(node.letter.name)) ? node.letter : [],
  );
  const capital = functions.find(({ stem }) => /^[A-OR-Z]$/.test(stem));
  return capital && `${spell(capital)} could be a matrix. Use a small letter for a function with numbers for values.`;
}

/** In a(r²), a product would need no brackets. */
function functionIn({ scope }: Equation, nodes: readonly Node[]): string | undefined {
  const pairs = nodes.flatMap((node) =>
    node.kind === 'product' ? factorsOf(node).map((factor, k, all) => [all[k - 1]?.node, factor] as const) : [],
  );
  const [head] =
    pairs.find(([before, { node, joint }]) => {
      const isParameter =
        !!before && !!letterOf(before) && !varies(before, scope) && !/^(pi|e)$/.test(letterOf(before)?.name ?? '');
      const inner = node.kind === 'group' && joint === 'tight' ? node.items[0] : undefined;
      return isParameter && inner && inner.kind !== 'sum' && inner.kind !== 'derivative' && varies(inner, scope);
    }) ?? [];
  const letter = letterOf(head);
  return letter && `${spell(letter)} could be a function of what follows it in brackets. For a product, add \\cdot.`;
}

const REACH = 8;

/** y′ = (cx − d)y, near an equation for x′ that holds y. */
function partnerOf(
  { scope: { variable }, unknowns: [unknown] }: Equation,
  nodes: readonly Node[],
  around?: () => Surroundings,
): string | undefined {
  const isStated = nodes.some((node) => node.kind === 'derivative' && node.variable);
  if (!around || isStated || !nodes.some((node) => letterOf(node)?.name === variable.name)) return undefined;
  const here = around();
  if (linesOf(here.formula).some((line) => statedVariable(line.survey, unknown.name))) return undefined;
  const isPartner = ({ survey: { marks, letters } }: Line) =>
    marks.some((mark) => mark.letter.name === variable.name && mark.variable?.name !== unknown.name) &&
    letters.some(({ name }) => name === unknown.name);
  const isOwn = ({ survey }: Line) => survey.marks.some((mark) => mark.letter.name === unknown.name);
  // A partner whose sentence has a line for y already is part of another system.
  const isCoupled = formulasAround(here.outline, here.context, REACH).some(
    (formula) => linesOf(formula).some(isPartner) && !here.of(formula).sentence().some(isOwn),
  );
  return isCoupled
    ? `An equation nearby has ${spell(variable)} for its unknown, so this may be one line of a system.`
    : undefined;
}

/** A sentence that says why it is not solved, if there is a reason. */
export function reasonToLeave(equation: Equation, around?: () => Surroundings): string | undefined {
  const nodes = nodesIn(equation.sides.flat());
  return (
    isRuleOfCalculus(equation, nodes) ??
    matrixIn(equation, nodes) ??
    functionIn(equation, nodes) ??
    partnerOf(equation, nodes, around)
  );
}

import { refuse } from '../../latex/refusal';
import {
  descendants,
  letterOf,
  lettersIn,
  plainLetter,
  someLetter,
  summandsOf,
  type Letter,
  type Node,
} from '../../latex/tree';
import type { Declarations } from '../directive';
import { spell } from '../scope';
import type { Surroundings } from '../surroundings';
import { chainOf, linesOf, membersOf, type Line } from '../line';
import { isVariableName, statedVariable } from '../survey';
import { concatMap, distinctBy } from '../../algebra/collections';

/** Letters that are the variable when they are all that a sine or an exponential depends on. */
const SECOND_CHOICE = /^([rsz]|theta|vartheta|tau|xi|eta|phi|varphi)$/;

function distinct(letters: readonly Letter[]): Letter[] {
  return distinctBy(letters, ({ name }) => name);
}

/** The r of r²R″ or of u′/r, which is far more often a radius than a constant. */
export function radialLetter(line: Line): Letter | undefined {
  const { survey } = line;
  const highest = Math.max(0, ...survey.marks.map(({ order }) => order));
  const settled = survey.marks.some(({ notation, variable }) => notation === 'dot' || variable);
  const hasLetter = (pattern: RegExp) => survey.letters.some(({ name }) => pattern.test(name));
  if (settled || hasLetter(/^[xt]$/) || !hasLetter(/^([rsz]|rho|xi)$/)) return undefined;
  const nodes = line.survey.nodes;
  const unknowns = new Set(survey.marks.map(({ letter }) => letter.name));
  return nodes.flatMap((term) => {
    if (term.kind !== 'product' && term.kind !== 'fraction') return [];
    const inside = descendants(term);
    const order = Math.max(0, ...inside.map((node) => (node.kind === 'derivative' ? node.order : 0)));
    const [letter, other] = distinct(lettersIn(term)).filter(({ name }) => !unknowns.has(name));
    if (
      !letter ||
      other ||
      order === 0 ||
      (highest < 2 && nodes.filter(({ kind }) => kind === 'derivative').length < 2)
    )
      return [];
    const has = (part: Node) => someLetter(part, ({ name }) => name === letter.name);
    const squared = inside.some((node) => node.kind === 'power' && has(node.base));
    const below = inside.some((node) => node.kind === 'fraction' && has(node.bottom));
    const pattern =
      squared && order === highest
        ? /^([rsz]|rho|xi)$/
        : below
          ? /^([rz]|rho)$/
          : order === highest
            ? /^[rz]$/
            : undefined;
    return pattern?.test(letter.name) ? [letter] : [];
  })[0];
}

/** “τ is a constant”, or “the delay τ”. */
function callsTauConstant({ context, outline }: Surroundings): boolean {
  return context.formulasNear(3).some((formula) => {
    if (!/^\s*\\tau\b/.test(formula.text)) return false;
    const { lead, tail } = outline.contextOf(formula);
    return lead.endsWith('delay', 'constant') || (tail.opensWith('is') && tail.first(3).has('constant'));
  });
}

/** The τ of ẍ + x = cos τ or f(τ). A time constant would stand beside the unknown, or in no such argument. */
function scaledTime(line: Line, unknown: Letter, around: Surroundings): Letter | undefined {
  const { letters, nodes, uses } = line.survey;
  const isTau = ({ name }: Letter) => name === 'tau';
  if (!letters.some(isTau) || letters.some(({ name }) => name === 't')) return undefined;
  const waves = nodes.flatMap((node) => (node.kind === 'call' && /^(sin|cos)$/.test(node.name) ? node.argument : []));
  const inside = [...waves, ...uses.flatMap(({ argument }) => (letterOf(argument) ? argument : []))].flatMap(lettersIn);
  const terms = membersOf(line).flatMap(summandsOf);
  const isCoefficient = terms
    .map(lettersIn)
    .some((own) => own.some(isTau) && own.some(({ name }) => name === unknown.name));
  return isCoefficient || callsTauConstant(around) ? undefined : inside.find(isTau);
}

/** The letters that a domain such as 0 < x < L is about. */
function inDomains(lines: readonly Line[]): Letter[] {
  return lines.flatMap((line) => {
    const chain = chainOf(line);
    return chain && !chain.relations.includes('=') && chain.relations.length > 0
      ? chain.members.flatMap((member) => letterOf(member) ?? [])
      : [];
  });
}

/** The p of “with variable p”, or of “a function of p”. */
function calledVariables({ context, outline }: Surroundings): Letter[] {
  return context.formulasNear(1).flatMap((formula) => {
    const [line, other] = linesOf(formula);
    const [member, more] = line && !other ? membersOf(line) : [];
    const letter = more ? undefined : letterOf(member);
    return letter && outline.contextOf(formula).lead.endsWith('variable') ? [letter] : [];
  });
}

/** The independent variable, and whether the line or its directive shows it. */
export function chooseVariable(
  line: Line,
  unknown: Letter,
  declared: Declarations,
  around: Surroundings,
): { variable: Letter; evident: boolean } {
  const { survey } = line;
  const dotted = survey.marks.some((mark) => mark.notation === 'dot');
  const stated =
    statedVariable(survey, unknown.name) ?? declared.variables.get(unknown.name) ?? around.variableInWords();
  if (stated) return { variable: stated, evident: true };
  if (dotted) return { variable: scaledTime(line, unknown, around) ?? plainLetter('t'), evident: true };

  const taken = new Set([unknown, ...declared.constants].map(({ name }) => name));
  const inArguments = concatMap(line.survey.nodes, (node) =>
    node.kind === 'call' ? lettersIn(node.argument) : node.kind === 'power' ? lettersIn(node.exponent) : [],
  );
  // An operator expression is no line of a system.
  for (const other of survey.marks.length > 0 ? around.sentence() : []) {
    // The unknown of an unrelated equation may well be the x of this one's sin x.
    const related =
      other.survey.letters.some(({ name }) => name === unknown.name) &&
      around.context.inOneParagraph(line.span, other.span);
    for (const { notation, letter } of other.survey.marks) {
      const isArgument = inArguments.some(({ name }) => name === letter.name);
      const otherStyle = notation === 'dot' && !around.context.inOneParagraph(line.span, other.span);
      if (notation !== 'operator' && (related || !(isArgument || otherStyle))) taken.add(letter.name);
    }
  }
  const free = (letters: readonly Letter[]) => distinct(letters).filter(({ name }) => !taken.has(name));
  const usual = free(survey.letters).filter(({ name }) => /^[xt]$/.test(name));
  const ofFunctions = free(survey.uses.flatMap((use) => letterOf(use.argument) ?? [])).filter(isVariableName);
  const second = free(inArguments).filter(({ name }) => SECOND_CHOICE.test(name));
  const radial = radialLetter(line);
  const ranged = free(inDomains(linesOf(around.formula))).filter(({ name }) => /^[xt]$/.test(name));
  const candidates =
    [ofFunctions, usual, ranged, free(radial ? [radial] : []), second].find((list) => list.length > 0) ?? [];
  const [first, other] = candidates;
  if (first && !other) return { variable: first, evident: true };

  const called = free(calledVariables(around)).find(
    (letter) => survey.letters.some(({ name }) => name === letter.name) || (!first && isVariableName(letter)),
  );
  if (called) return { variable: called, evident: true };
  const nearby = around.variableFor(unknown.name);
  if (nearby && !taken.has(nearby.name) && (!first || candidates.some(({ name }) => name === nearby.name))) {
    return { variable: nearby, evident: false };
  }
  if (first && other) {
    const [a, b, y] = [spell(first), spell(other), spell(unknown)];
    refuse(
      'ambiguous',
      `The variable could be ${a} or ${b}. Write ${y}(${a}) or ${y}(${b}), or add the comment “heaviside: ${y}(${a})”.`,
      line.span,
    );
  }
  const fallback = (unknown.stem === 'x' || around.context.topic.has('time') ? ['t', 's', 'u'] : ['x', 't', 's']).find(
    (name) => !taken.has(name),
  );
  return { variable: plainLetter(fallback ?? 'r'), evident: false };
}

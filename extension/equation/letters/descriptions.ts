// What the sentence round an equation says of the letters that would otherwise pass for positive constants.
import type { Formula } from '../../document/model';
import type { Span } from '../../latex/span';
import { letterOf, lettersIn, type Chain, type Letter } from '../../latex/tree';
import type { Surroundings } from '../surroundings';
import { chainOf, linesOf, type Line } from '../line';
import { radialLetter } from './variable';
import { varyingDefinitions } from './definitions';

/** “a = −4” says that a < 0. */
function signOfValue(line: Line): Chain | undefined {
  const { members: [name, value] = [], relations = [] } = chainOf(line) ?? {};
  const [term, other] = value?.kind === 'sum' ? value.terms : [];
  if (
    !name ||
    relations.join() !== '=' ||
    !letterOf(name) ||
    !term?.negative ||
    other ||
    lettersIn(term.node).length > 0
  )
    return undefined;
  return { members: [name, { kind: 'number', digits: '0', span: name.span }], relations: ['<'] };
}

/** Inequalities between the equation's own parameters, such as k < 0 or b² < 4mk. */
export function statedSigns(line: Line, unknown: Letter, around: Surroundings): { chain: Chain; span: Span }[] {
  const own = new Set(line.survey.letters.map(({ name }) => name));
  const isParameter = (letter: Letter) =>
    own.has(letter.name) &&
    letter.name !== unknown.name &&
    letter.name !== radialLetter(line)?.name &&
    !/^([xyzt]|theta)$/.test(letter.name) &&
    !line.survey.marks.some((mark) => mark.variable?.name === letter.name);
  const stated = around.sentence().flatMap((other) => {
    const chain = signOfValue(other) ?? chainOf(other);
    const strict = chain && chain.relations.length > 0 && chain.relations.every((relation) => /[<>]/.test(relation));
    const plain =
      other.survey.letters.length > 0 && other.survey.letters.every(isParameter) && other.survey.uses.length === 0;
    return strict && plain
      ? [
          {
            chain,
            span: other.span,
            about: other.survey.letters
              .map(({ name }) => name)
              .sort()
              .join(),
          },
        ]
      : [];
  });
  // A sentence that goes through several cases states none.
  return stated.filter((one) => stated.every((other) => other === one || other.about !== one.about));
}

/** The letters that the words after or just before them call functions, or matrices. */
function described(kind: 'function' | 'matrix', around: Surroundings): string[] {
  const isList = (formula: Formula) =>
    linesOf(formula).every((line) => chainOf(line)?.members.length === 1 && line.survey.letters.length === 1);
  return [...around.before(4), ...around.after(4)].flatMap((formula) => {
    const typed = kind === 'matrix' ? /\\times|\\begin\{.matrix|M_/ : /:.*\\(?:to|rightarrow|longrightarrow)\b/;
    const heads = /^([^=:]*?)(?:\\in\b|:|=\s*(?:\\left.\s*)?\\begin)/.exec(formula.text)?.[1];
    if (heads && !heads.includes('\\begin') && typed.test(formula.text))
      return heads.match(/(?<![\\A-Za-z])[A-Za-z](?![A-Za-z])/g) ?? [];
    if (!isList(formula)) return [];
    const { closing, lead, isGlossed } = around.outline.contextOf(formula);
    const rest = closing.past('and');
    // In a list of symbols, a colon or a dash stands for “is”.
    const predicate = rest.opensWith('is') || isGlossed ? rest.clause().until('and') : undefined;
    const said = (predicate?.has(kind) || lead.endsWith(kind)) && !(kind === 'function' && predicate?.has('constant'));
    return said ? linesOf(formula).flatMap((line) => line.survey.letters.map(({ name }) => name)) : [];
  });
}

/** With the C of a lone x′ = Cx that is called a system, wherever its entries are given. */
export function describedMatrices(line: Line, around: Surroundings): string[] {
  const [unknown, factor, again, more] = line.survey.letters.map(({ name }) => name);
  const isCalledSystem =
    factor && /^[A-Z]$/.test(factor) && again === unknown && !more && around.context.lead.last(5).has('system');
  return [...described('matrix', around), ...(isCalledSystem ? [factor] : [])];
}

/** Letters that the text calls functions, or gives a value that varies. */
export function describedFunctions(line: Line, unknown: Letter, around: Surroundings): string[] {
  const defined = varyingDefinitions(line, around.neighbours, [unknown]);
  const names = line.survey.letters.map(({ name }) => name);
  // The schoolbook form y' + Py = Q.
  const schoolbook =
    ['P', 'Q'].every((name) => names.includes(name) && name !== unknown.name) && line.survey.marks.length === 1
      ? ['P', 'Q']
      : [];
  return [...defined.map(([name]) => name), ...described('function', around), ...schoolbook];
}

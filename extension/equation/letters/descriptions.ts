// What the sentence round an equation says of the letters that would otherwise pass for positive constants.
import { concatMap } from '../../algebra/collections';
import type { Formula } from '../../document/model';
import { takeLetter } from '../../latex/letter';
import type { Span } from '../../latex/span';
import { Stream } from '../../latex/token';
import { letterOf, lettersIn, type Chain, type Letter } from '../../latex/tree';
import type { Surroundings } from '../surroundings';
import { chainOf, linesOf, sourceOf, type Line } from '../line';
import { isD, isExponential } from '../scope';
import { isVariableName, onlyAtPoints } from '../survey';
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
  if (around.sentence().every((other) => other === line && !chainOf(other)?.relations.some((each) => each !== '=')))
    return [];
  const conditions = around.sentence().filter(({ survey }) => onlyAtPoints(survey, unknown.name));
  const own = new Set(concatMap([line, ...conditions], ({ survey }) => survey.letters.map(({ name }) => name)));
  const isParameter = (letter: Letter) =>
    own.has(letter.name) &&
    letter.name !== unknown.name &&
    letter.name !== radialLetter(line)?.name &&
    !/^([xyzt]|theta)$/.test(letter.name) &&
    !line.survey.marks.some((mark) => mark.variable?.name === letter.name);
  const stated = concatMap(around.sentence(), (other) => {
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

const isList = (formula: Formula) =>
  linesOf(formula).every((line) => chainOf(line)?.members.length === 1 && line.survey.letters.length === 1);

/** The letters of a formula that only lists some, if the words after or just before it say that they are of a kind. */
function calledSo(kind: 'function' | 'matrix' | 'constant', formula: Formula, { outline }: Surroundings): Letter[] {
  if (!isList(formula)) return [];
  const { closing, lead, isGlossed } = outline.contextOf(formula);
  const rest = closing.past('and');
  // In a list of symbols, a colon or a dash stands for “is”.
  const predicate = rest.opensWith('is') || isGlossed ? rest.clause().until('and') : undefined;
  const isConstant = predicate?.has('constant') && !predicate.has('denied');
  const said =
    kind === 'constant'
      ? isConstant && !predicate?.has('matrix')
      : predicate?.has(kind) && !(kind === 'function' && isConstant);
  return said || (lead.endsWith(kind) && !(kind === 'function' && isConstant))
    ? linesOf(formula).flatMap((line) => line.survey.letters)
    : [];
}

/** The letters that words or a formula such as f: ℝ → ℝ show to be functions, or matrices. */
function described(kind: 'function' | 'matrix', around: Surroundings): string[] {
  return concatMap([...around.before(4), ...around.after(4)], (formula) => {
    if (!/:|\\in|\\begin/.test(formula.text)) return calledSo(kind, formula, around).map(({ name }) => name);
    const typed = kind === 'matrix' ? /\\times|\\begin\{.matrix|M_/ : /:.*\\(?:to|rightarrow|longrightarrow)\b/;
    const heads = /^([^=:]*?)(?:\\in\b|:|=\s*(?:\\left.\s*)?\\begin)/.exec(formula.text)?.[1];
    if (heads && !heads.includes('\\begin') && typed.test(formula.text))
      return heads.match(/(?<![\\A-Za-z])[A-Za-z](?![A-Za-z])/g) ?? [];
    return calledSo(kind, formula, around).map(({ name }) => name);
  });
}

/** ℝ, ℝ₊, ℂ or ℕ, with no power that would make it a space of vectors. */
const NUMBERS = /\\in(?:\\math[a-z]+)?\\?[RCNZQ](?:[_^](?:[-+*0]|>0|\\(?:ast|star)))*$/;

/** The a, b and c of a, b, c ∈ ℝ. */
function inNumbers(formula: Formula): Letter[] {
  const lines = formula.text.includes('\\in') || formula.text.includes('∈') ? linesOf(formula) : [];
  const isBare = (line: Line) =>
    line.survey.letters.length === 1 && !!letterOf(chainOf(line)?.members[0]) && chainOf(line)?.relations.length === 0;
  return lines.flatMap((line, index) => {
    const letter = NUMBERS.test(sourceOf(line)) ? takeLetter(new Stream(line.tokens)) : undefined;
    const listed = lines.slice(lines.slice(0, index).findLastIndex((other) => !isBare(other)) + 1, index);
    return letter ? [...listed.flatMap(({ survey }) => survey.letters), letter] : [];
  });
}

/** The letters of an equation that its sentence, or one beside it, calls constants or numbers. */
export function statedConstants({ survey }: Line, around: Surroundings): Letter[] {
  const isOpen = ({ name }: Letter) =>
    survey.letters.some((letter) => letter.name === name) &&
    !survey.marks.some(({ letter, variable }) => letter.name === name || variable?.name === name);
  const hasExponential = survey.nodes.some(isExponential);
  const isSettled = (letter: Letter) =>
    /^[xt]$/.test(letter.name) || (letter.name === 'e' && hasExponential) || (survey.operatorD && isD(letter));
  if (!survey.letters.some((letter) => isOpen(letter) && !isSettled(letter))) return [];
  const isApplied = ({ name }: Letter) => survey.uses.some((use) => use.letter.name === name && letterOf(use.argument));
  return around.context
    .formulasNear(1)
    .flatMap((formula) => [
      ...calledSo('constant', formula, around),
      ...inNumbers(formula).filter((letter) => !isVariableName(letter)),
    ])
    .filter((letter) => isOpen(letter) && !isApplied(letter) && !/^[xt]$/.test(letter.name));
}

/** With the C of a lone x′ = Cx that is called a system, wherever its entries are given. */
export function describedMatrices(line: Line, around: Surroundings): string[] {
  const [unknown, factor, again, more] = line.survey.letters.map(({ name }) => name);
  const isCalledSystem =
    factor &&
    /^[A-Z]$/.test(factor) &&
    again === unknown &&
    !more &&
    (around.context.lead.last(5).has('system') ||
      (/^[A-Z]/.test(unknown ?? '') && around.context.topic.has('matrix', 'system')));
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

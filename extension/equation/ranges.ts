// What a sentence says of where things hold: domains, pieces given in words, and periodic extensions.
import { refuse } from '../latex/refusal';
import { cover } from '../latex/span';
import { letterOf, type Chain, type Letter, type Node } from '../latex/tree';
import { endsOf } from './exact/pieces';
import type { Surroundings } from './surroundings';
import { chainOf, definedLetter, type Line } from './line';
import { survey } from './survey';

export const PERIODIC =
  'The right-hand side seems to be extended periodically. That is solved only where it is given from 0 to T, with f(t + T) = f(t) and initial values at 0.';

/** f(t + 2) = f(t). */
const REPEATS = /\([xt] ?\+[^)]{1,12}\)[ &]*= ?\\?\w+\([xt]\)/;
export const statesPeriod = (text: string) => REPEATS.test(text);

const BOUNDED = /[<≤]|\\leq?(?![a-z])|[[(][^\])]{1,8},[^\])]{1,8}[\])]/;
const NEGATIVE_AXIS = /[(\]] ?-\\infty ?[,;] ?0 ?(?:\\right)?[)[]/;

const RAY = /[([\]] ?(\d+) ?[,;] ?\+?\\infty/;

function rangeIn(line: Line | undefined): Chain | undefined {
  const chain = line && chainOf(line);
  const variable = chain?.members.map(letterOf).find((letter) => letter && /^[xt]$/.test(letter.name));
  return chain && variable && endsOf(chain, variable) ? chain : undefined;
}

/** The value in a line that goes on with the pieces of another: a bare expression, or the same name defined again. */
function laterValue(line: Line | undefined, opener: Line): Node | undefined {
  const members = (line && line.survey.marks.length === 0 && chainOf(line)?.members) || [];
  const name = definedLetter(opener)?.name;
  const again = line && name !== undefined && definedLetter(line)?.name === name;
  return members.length === 1 || again ? members.at(-1) : undefined;
}

/** The lines, with “f = 1 if t < 1 and 0 if t > 1” made one line with cases. */
export function withPieces(lines: readonly Line[], { context: { passage } }: Surroundings): Line[] {
  const joined: Line[] = [];
  for (let index = 0, line; (line = lines[index]); index++) {
    const chain = chainOf(line);
    const [left, value, more] = chain?.relations[0] === '=' ? chain.members : [];
    const pieces: { value: Node; range?: Chain }[] =
      value && !more ? [{ value, range: rangeIn(lines[index + 1]) }] : [];
    while (pieces.at(-1)?.range) {
      const at = index + 2 * pieces.length;
      const [next, range] = [laterValue(lines[at], line), rangeIn(lines[at + 1])];
      if (
        !next ||
        !(range ?? passage.wordsIn(next.span.end, passage.sentenceAt(next.span.start).span.end).opensWith('otherwise'))
      )
        break;
      pieces.push({ value: next, range });
    }
    if (!left || pieces.length < 2) joined.push(line);
    else {
      const members: Node[] = [
        left,
        { kind: 'cases', pieces, span: pieces.map((piece) => piece.value.span).reduce(cover) },
      ];
      joined.push({ ...line, chain: { members, relations: ['='] }, survey: survey(members) });
      index += pieces.length + pieces.filter(({ range }) => range).length - 1;
    }
  }
  return joined;
}

/** Refuses a forcing that is written for one period only. `defined` says that it came from a definition. */
export function refusePeriodic(line: Line, defined: boolean, around: Surroundings): void {
  const pieces = line.survey.nodes.some(({ kind }) => kind === 'cases');
  if ((!pieces && !defined) || around.isOnePeriod) return;
  const { adjacent } = around.context;
  const formulas = around.context.formulasNear(1).map(({ text }) => text);
  const said = pieces ? adjacent.has('periodic') : adjacent.count('periodic') > adjacent.count('periodicSolution');
  if ((said || formulas.some(statesPeriod)) && (pieces || formulas.some((text) => BOUNDED.test(text)))) {
    refuse('unsupported', PERIODIC, line.span);
  }
}

export interface Domain {
  readonly from?: Node;
  readonly to?: Node;
}

/** The ends of the domain that the sentence states for the variable. */
export function statedDomain(line: Line, variable: Letter, around: Surroundings): Domain {
  const [ends, other] = around.sentence().flatMap((each) => {
    const chain = chainOf(each);
    return (chain && endsOf(chain, variable)) ?? [];
  });
  if (other) return {};
  const texts = [around.formula, ...around.restOfSentence()].map(({ text }) => text).join(' ');
  const number = (digits?: string): Node | undefined =>
    digits === undefined ? undefined : { kind: 'number', digits, span: line.span };
  const negative = NEGATIVE_AXIS.test(texts) || /-\\infty ?< ?\w ?< ?0/.test(texts);
  return { from: ends?.from ?? number(RAY.exec(texts)?.[1]), to: ends?.to ?? number(negative ? '0' : undefined) };
}

/** The point that a sentence on series names: the 1 of x₀ = 1, of x = 1 or of “in powers of x − 1”. */
export function statedCentre(variable: Letter, around: Surroundings): bigint | undefined {
  const { words, formulas } = around.context.sentence;
  const pattern = new RegExp(`^\\(?\\\\?${variable.name}(?:(?:_\\{?0\\}?)?=(-?\\d+)|([-+]\\d+))\\)?[.,]?$`);
  const [point, other] = (words.has('series', 'bySeries') ? formulas : []).flatMap(({ text }) => {
    const [, value, offset] = pattern.exec(text.replace(/\s/g, '')) ?? [];
    return value ? [BigInt(value)] : offset ? [-BigInt(offset)] : [];
  });
  return other === undefined ? point : undefined;
}

// Looks for a small change that makes a failing answer right, which is the evidence that it is a slip.
import { rational, type Rational } from '../../algebra/numbers/gaussian';
import { range } from '../../algebra/numbers/integer';
import type { Expression } from '../../algebra/numeric/expression';
import { zeroNear } from '../../algebra/numeric/fitting';
import { children, factorsOf, letterOf, nodesIn, someLetter, type Node } from '../../latex/tree';
import { ANYWHERE } from '../trials/samples';
import { isClosed, type Trial } from '../trials/trial';
import { fitted } from '../grounds/undetermined';
import type { Repair } from './repair';
import { functionsIn, OPEN, openNumber, replaced, summandsIn, times, type Summand } from './sites';

/** Whether some trees, with the open numbers given these values, are right. */
export type Accept = (trees: readonly Node[], values: ReadonlyMap<string, Rational>) => boolean;

/** What is being mended: an answer, or for comparison its equation. */
export interface Patient {
  readonly trees: readonly Node[];
  /** The trial with these trees in their place. */
  readonly trialWith: (trees: readonly Node[]) => Trial | undefined;
  /** Where the unmended trial fails. */
  readonly trial: Trial;
  /** What must be zero besides the equation. */
  readonly extra: readonly Expression[];
  readonly accept: Accept;
}

const MOST_NODES = 300;
/** Functions that are mistaken for one another. */
const KINDRED = [
  ['sin', 'cos', 'sinh', 'cosh'],
  ['tan', 'tanh', 'cot'],
  ['cos', 'sec'],
  ['sin', 'csc'],
];
const FACTORS = [-1, 2, 1 / 2, 3, 1 / 3, 4, 1 / 4, -2, -1 / 2];

/** The simple ratio that a double is, if it is one. */
export function simpleRatio(value: number): Rational | undefined {
  if (!(Math.abs(value) < 1e6)) return undefined;
  if (Math.abs(value) < 1e-9) return rational(0);
  const ratio = rational(BigInt(Math.round(value * 1e12)), 10n ** 12n).simplify(1e-8 * Math.abs(value));
  return ratio.d <= 2000n && ratio.n <= 100_000n ? ratio : undefined;
}

/** The values of the open number that close the first gap that depends on it, at one sample. */
function valuesFor(
  trial: Trial | undefined,
  { trial: failing, extra }: Patient,
  start: number,
  guesses: readonly number[],
  place?: 'inner' | 'divisor',
): number[] {
  const wrong = failing.samples.filter((each) => !failing.gaps(each).every((gap) => isClosed(gap)));
  const sample = wrong.find(({ x }) => Math.abs(x) > 0.01) ?? failing.samples[0];
  if (!trial || !sample) return [];
  const gapsAt = (value: number, at = sample) => {
    const fixed = new Map([[OPEN, value]]);
    return [...trial.gaps(at, fixed), ...(extra.length > 0 ? trial.gaps(ANYWHERE, fixed, extra) : [])];
  };
  const before = gapsAt(start);
  const row = before.findIndex((gap) => !isClosed(gap));
  const part = Math.abs(before[row]?.im ?? 0) > Math.abs(before[row]?.re ?? 0) ? 'im' : 're';
  const closes = (value: number) => gapsAt(value).every((gap) => isClosed(gap, 1e-8));
  // Near 0 the gap is almost a polynomial in a rate, and in a divisor it is linear in the reciprocal.
  const at = (place === 'inner' && wrong.find(({ x }) => Math.abs(x) <= 0.01)) || sample;
  const turned = (value: number) => (place === 'divisor' ? 1 / value : value);
  const solved = zeroNear((value) => gapsAt(turned(value), at)[row]?.[part] ?? NaN, turned(start), 10);
  return [...guesses, ...(solved === undefined ? [] : [turned(solved)])].filter(closes);
}

const opened = ({ trees }: Patient, node: Node, change: (node: Node) => Node) =>
  replaced(trees, new Map([[node, change]]));
const withOpen = (value: Rational) => new Map([[OPEN, value]]);

function* signs(patient: Patient, terms: readonly Summand[]): Generator<Repair> {
  for (const term of terms) {
    const trees = opened(patient, term.node, (node) => times(openNumber(node), node));
    const ratio = rational(-1);
    if (patient.accept(trees, withOpen(ratio))) yield { kind: 'coefficients', changes: [{ term, ratio }] };
  }
}

function* numbers(patient: Patient, terms: readonly Summand[]): Generator<Repair> {
  const inner = new Set(nodesIn(terms.filter(({ isOuter }) => !isOuter).map(({ node }) => node)));
  const all = nodesIn(patient.trees);
  const divisors = new Set(all.flatMap((node) => (node.kind === 'fraction' ? [node.bottom] : [])));
  for (const node of new Set(all)) {
    if (node.kind !== 'number') continue;
    const [trees, now] = [opened(patient, node, openNumber), Number(node.digits)];
    const unit = 10 ** -(node.digits.split('.')[1]?.length ?? 0);
    const guesses =
      inner.has(node) || patient.trial.candidate.form === 'implicit'
        ? [...new Set([...range(10), now - unit, now + unit, now * 2, now / 2, now * 10, now / 10])]
        : [];
    const place = divisors.has(node) ? 'divisor' : inner.has(node) ? 'inner' : undefined;
    for (const value of valuesFor(patient.trialWith(trees), patient, now, guesses, place)) {
      const exact = String(Number(value.toPrecision(9)));
      const digits =
        unit < 1 && exact.length > node.digits.length + 1 ? value.toFixed(Math.round(-Math.log10(unit))) : exact;
      const isWritable =
        (unit < 1 ? /^\d+(?:\.\d+)?$/ : /^\d+$/).test(digits) && Number(digits) !== now && Number(digits) !== 0;
      if (
        isWritable &&
        patient.accept(
          opened(patient, node, () => ({ ...node, digits })),
          new Map(),
        )
      )
        yield { kind: 'number', node, digits, parent: all.find((other) => children(other).includes(node)) };
    }
  }
}

function* swaps(patient: Patient): Generator<Repair> {
  const { variable, target } = patient.trial.candidate;
  const asVariable = ({ span }: Node): Node => ({ kind: 'letter', letter: variable, span });
  for (const node of new Set(nodesIn(patient.trees))) {
    const works = (other: Node) =>
      patient.accept(
        opened(patient, node, () => other),
        new Map(),
      );
    if (node.kind === 'call') {
      const {
        name,
        span: { start },
      } = node;
      const other = KINDRED.filter((names) => names.includes(name))
        .flat()
        .find((each) => each !== name && works({ ...node, name: each }));
      if (other) yield { kind: 'swap', span: { start, end: start + name.length + 1 }, latex: `\\${other}` };
    }
    const letter = letterOf(node);
    const isStray =
      letter &&
      /^[xt]$/.test(letter.name) &&
      letter.name !== variable.name &&
      !target.equation.letters.has(letter.name);
    if ((isStray || node.kind === 'number') && works(asVariable(node)))
      yield { kind: 'swap', span: node.span, latex: variable.latex, isVariable: isStray };
    if (letter?.stem === variable.name && /^\d$/.test(letter.subscript ?? '')) {
      const exponent: Node = { kind: 'number', digits: letter.subscript ?? '', span: node.span };
      if (works({ kind: 'power', base: asVariable(node), exponent, span: node.span }))
        yield { kind: 'swap', span: node.span, latex: `${variable.latex}^${letter.subscript}` };
    }
  }
}

/** The factors that would turn a term's numerical fractions upside down. */
function turnsOf({ node }: Summand): number[] {
  return factorsOf(node).flatMap(({ node: factor }) =>
    factor.kind === 'fraction' && factor.top.kind === 'number' && factor.bottom.kind === 'number'
      ? (Number(factor.bottom.digits) / Number(factor.top.digits)) ** 2
      : [],
  );
}

function* coefficients(patient: Patient, terms: readonly Summand[]): Generator<Repair> {
  for (const term of terms) {
    const trees = opened(patient, term.node, (node) => times(openNumber(node), node));
    for (const value of valuesFor(
      patient.trialWith(trees),
      patient,
      1,
      term.isOuter && patient.trial.candidate.form !== 'implicit' ? [] : [...FACTORS, ...turnsOf(term)],
    )) {
      const ratio = simpleRatio(value);
      const dropsAll = ratio?.equals(0) && (term.sum?.terms.length ?? 1) === 1;
      if (ratio && !ratio.equals(1) && !dropsAll && patient.accept(trees, withOpen(ratio)))
        yield { kind: 'coefficients', changes: [{ term, ratio }] };
    }
  }
}

function* factors(patient: Patient, terms: readonly Summand[]): Generator<Repair> {
  const { candidate, target } = patient.trial;
  const letters = [candidate.variable, ...target.parameters.flatMap((name) => target.equation.letters.get(name) ?? [])];
  for (const term of terms) {
    for (const letter of letters.slice(0, 6)) {
      const { span } = term.node;
      const node: Node = { kind: 'letter', letter, span };
      const reciprocal: Node = {
        kind: 'fraction',
        top: { kind: 'number', digits: '1', span },
        bottom: node,
        slash: false,
        span,
      };
      for (const factor of [node, reciprocal]) {
        if (
          patient.accept(
            opened(patient, term.node, (inner) => times(factor, inner)),
            new Map(),
          )
        )
          yield { kind: 'factor', term, letter, divides: factor !== node };
      }
    }
  }
}

function* constantTerms(patient: Patient): Generator<Repair> {
  for (const after of patient.trees) {
    const added = (node: Node): Node => ({
      kind: 'sum',
      terms: [node, openNumber(node)].map((part) => ({ negative: false, node: part })),
      span: node.span,
    });
    const trees = opened(patient, after, added);
    for (const value of valuesFor(patient.trialWith(trees), patient, 0, []).flatMap((each) => simpleRatio(each) ?? []))
      if (!value.equals(0) && patient.accept(trees, withOpen(value))) yield { kind: 'term', after, value };
  }
}

/** The same functions with other coefficients. The terms with an arbitrary constant keep theirs. */
function* refitted(patient: Patient): Generator<Repair> {
  const { trial, extra } = patient;
  const terms = functionsIn(patient.trees).filter(
    ({ node }) => !someLetter(node, ({ name }) => trial.constants.includes(name)),
  );
  const names = terms.map((_, k) => `${OPEN}${k}`);
  const trees = replaced(
    patient.trees,
    new Map(terms.map(({ node }, k) => [node, (inner) => times(openNumber(inner, names[k]), inner)])),
  );
  const open = terms.length > 1 ? patient.trialWith(trees) : undefined;
  const found =
    open &&
    fitted(
      open,
      names,
      names.map(() => 1),
      extra,
    );
  const ratios = names.flatMap((name) => simpleRatio(found?.get(name) ?? NaN) ?? []);
  if (!found || ratios.length < names.length || ratios.some((ratio) => ratio.equals(0))) return;
  const changes = terms.map((term, k) => ({ term, ratio: ratios[k] ?? rational(1) }));
  if (patient.accept(trees, new Map(changes.map(({ ratio }, k) => [names[k] ?? OPEN, ratio]))))
    yield { kind: 'coefficients', changes: changes.filter(({ ratio }) => !ratio.equals(1)) };
}

/** Those that change one sign, number or name. */
export function* tokenRepairsOf(patient: Patient): Generator<Repair> {
  if (nodesIn(patient.trees).length > MOST_NODES) return;
  const terms = summandsIn(patient.trees);
  yield* signs(patient, terms);
  yield* numbers(patient, terms);
  yield* swaps(patient);
}

/** All of them, the likeliest first. */
export function* repairsOf(patient: Patient): Generator<Repair> {
  if (nodesIn(patient.trees).length > MOST_NODES) return;
  const terms = summandsIn(patient.trees);
  yield* tokenRepairsOf(patient);
  yield* coefficients(patient, terms);
  yield* factors(patient, terms);
  yield* refitted(patient);
  yield* constantTerms(patient);
}

import { concatMap } from '../algebra/collections';
import type { Scalar } from '../algebra/numbers/scalar';
import { oncePerObject } from '../algebra/once-per-object';
import type { Reading } from '../equation/equation';
import { stepOrImpulse } from '../equation/exact/pieces';
import { nodesIn, type Letter, type Node } from '../latex/tree';
import { LETTER_COMMANDS } from '../latex/vocabulary';
import { arbitraryFunctionsOf, parametersOf } from '../problem/kinds';
import type { OperatorExpression, Problem } from '../problem/problem';
import { freeStem } from '../solver/names';
import type { Expr } from './expr';

/** How output looks. */
export interface Look {
  /** The subscript of the particular solution as LaTeX, or one of the other two names for it. */
  readonly particular: { readonly subscript: string } | 'Y' | 'P.I.';
  readonly constantLetter: string;
  readonly uprightE: boolean;
  readonly uprightD: boolean;
  readonly functionBrackets: boolean;
  readonly form: 'factored' | 'expanded';
  /** `terminating` writes a fraction as a decimal where that is exact and short. */
  readonly numbers: 'fractions' | 'terminating' | 'rounded';
  /** The significant digits of a rounded number. */
  readonly digits: number;
  /** Whether an answer that is long for its numbers alone is rounded. */
  readonly mayRound?: boolean;
}

export const PLAIN_LOOK: Look = {
  particular: { subscript: 'p' },
  constantLetter: 'c',
  uprightE: false,
  uprightD: false,
  functionBrackets: false,
  form: 'factored',
  numbers: 'fractions',
  digits: 6,
};

export interface Style extends Look {
  readonly variable: Letter;
  /** The user's letters, in the order in which products list them. */
  readonly letters: ReadonlyMap<string, Letter>;
  /** Whether D is one of the user's parameters. */
  readonly operatorTaken: boolean;
  /** How the unit step is written: u(t − a), or if `indexed` u_a(t). `introduced` if the user wrote none. */
  readonly step: { readonly latex: string; readonly indexed: boolean; readonly introduced: boolean };
  /** Whether the user wrote sinh or cosh, and so may get them back. */
  readonly hyperbolic: boolean;
  /** What is written for the variable, if not its letter: x − s in a convolution. */
  readonly axis?: Expr;
  /** Whether what is known only as a decimal is shown as one, and not by a name. Other numbers stay exact. */
  readonly roundsRoots?: boolean;
  /** Set where functions are of t and are written in x, with t = ln clock. */
  readonly clock?: Scalar;
}

function stepNotation(reading: Reading, trees: readonly Node[], arbitrary: readonly string[] = []): Style['step'] {
  const used = concatMap(nodesIn(trees), (node) =>
    node.kind === 'apply' && stepOrImpulse(node.letter) && !arbitrary.includes(node.letter.name) ? [node.letter] : [],
  );
  const step = used.find((letter) => stepOrImpulse(letter) === 'step');
  const latex = step?.latex.split('_')[0] ?? latexOfName(freeStem(reading, ['u', 'H', 'theta']), reading);
  return { latex, indexed: (step ?? used[0])?.subscript !== undefined, introduced: !step };
}

export function styleFor(reading: Problem | OperatorExpression, look: Look): Style {
  const { variable, letters } = reading;
  const operatorTaken =
    reading.kind !== 'expression' &&
    !!reading.equation &&
    (reading.unknown.name === 'D' || parametersOf(reading).includes('D'));
  const hyperbolic = nodesIn(reading.members).some((node) => node.kind === 'call' && /^(sinh|cosh)$/.test(node.name));
  return {
    variable,
    letters,
    operatorTaken,
    hyperbolic,
    step:
      reading.kind === 'expression'
        ? stepNotation(reading, [])
        : stepNotation(reading, reading.typedEquations.flat(), arbitraryFunctionsOf(reading)),
    ...look,
  };
}

/** For printing trees as they were read. */
export function plainStyle({ variable, letters }: Reading, look: Look): Style {
  const step = { latex: 'u', indexed: false, introduced: false };
  return { variable, letters, operatorTaken: false, hyperbolic: false, step, ...look };
}

/** For what only the Laplace transform takes. */
export function transformStyle(reading: Reading, look: Look): Style {
  return { ...plainStyle(reading, look), step: stepNotation(reading, reading.members) };
}

/** Text for SymPy has enough digits to compute with. */
export const MACHINE_DIGITS = 20;

/** The style of text for SymPy, in which exact numbers are fractions. */
export function machineStyle(style: Style): Style {
  return style.numbers === 'fractions' && !style.roundsRoots
    ? style
    : { ...style, numbers: 'fractions', roundsRoots: false };
}

export function subscripted(stem: string, subscript: string): string {
  return `${stem}_${subscript.length === 1 ? subscript : `{${subscript}}`}`;
}

/** A letter of the user's as it was typed, or one of ours from its plain name. */
export function latexOfName(name: string, { letters }: Pick<Style, 'letters'>): string {
  const typed = letters.get(name);
  if (typed) return typed.latex;
  const [stem = name, subscript] = name.split('_');
  const base = LETTER_COMMANDS.has(`\\${stem}`) || stem === 'aleph' ? `\\${stem}` : stem;
  return subscript ? subscripted(base, subscript) : base;
}

/** A layout that is made once for each style and value. What it keeps goes when the style does. */
export function oncePerStyle<V, R>(layout: (value: V, style: Style) => R, keyOf: (value: V) => unknown): typeof layout {
  const knownIn = oncePerObject<Style, Map<unknown, R>>(() => new Map());
  return (value, style) => {
    const known = knownIn(style);
    const key = keyOf(value);
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = layout(value, style)));
    return result;
  };
}

export const mayBeRounded = ({ numbers, roundsRoots = false }: Style) => numbers === 'rounded' || roundsRoots;

/** For the point of a step or of some conditions. Rounding it would move the whole curve. */
export function unrounded(style: Style): Style {
  return style.numbers === 'rounded' ? { ...style, numbers: 'terminating' } : style;
}

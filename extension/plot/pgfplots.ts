import type { ExpPolynomial } from '../algebra/functions/exp-polynomial';
import { range } from '../algebra/numbers/integer';
import { oscillates, toModes, type Affine } from '../algebra/functions/modes';
import type { Polynomial } from '../algebra/polynomials/polynomial';
import type { Scalar } from '../algebra/numbers/scalar';
import { valuesOf, type Graph } from './drawing';

const LOOKS: Record<Graph['role'], string> = {
  main: 'thick, blue',
  chosen: 'thick, red',
  member: 'gray',
  forcing: 'dashed, black',
};

const DASHES = ['dashdotted', 'densely dotted', 'loosely dashed'];

function decimal(value: Scalar): string {
  return value.evaluate().re.toSignificantDigits(8).toString();
}

function joined(terms: readonly string[]): string {
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}

function polynomial({ coefficients }: Polynomial): string {
  const terms = coefficients.flatMap((value, power) =>
    value.isZero() ? [] : [decimal(value) + (power === 0 ? '' : power === 1 ? '*x' : `*x^${power}`)],
  );
  return terms.length > 1 ? `(${joined(terms.reverse())})` : joined(terms);
}

function affine({ rate, phase }: Affine): string {
  return joined([`${decimal(rate)}*x`, ...(phase.isZero() ? [] : [decimal(phase)])]);
}

/** The real part, in the syntax of pgfmath, whose angles are degrees. */
function expression(value: ExpPolynomial): string {
  return joined(
    toModes(value.re).flatMap((mode) => {
      const growth = mode.growth.rate.isZero() && mode.growth.phase.isZero() ? [] : [`exp(${affine(mode.growth)})`];
      const wave = (name: string) => (oscillates(mode) ? [`${name}(deg(${affine(mode.angle)}))`] : []);
      const parts = [
        [mode.cosine, 'cos'],
        [mode.sine, 'sin'],
      ] as const;
      return parts.flatMap(([amplitude, name]) =>
        amplitude.isZero() ? [] : [[polynomial(amplitude), ...growth, ...wave(name)].join('*')],
      );
    }),
  );
}

const POINTS = 120;
const POINTS_A_LINE = 6;

function coordinates(xs: readonly number[], ys: readonly number[]): string[] {
  const short = (value = NaN) => (Number.isFinite(value) ? Number(value.toPrecision(5)) : 'nan');
  const points = xs.map((x, k) => `(${short(x)},${short(ys[k])})`);
  return range(Math.ceil(points.length / POINTS_A_LINE)).map(
    (line) => `      ${points.slice(line * POINTS_A_LINE, (line + 1) * POINTS_A_LINE).join(' ')}`,
  );
}

/** A formula where pgfmath can take one, and else points. With `phase`, the second unknown against the first. */
function plotLines({ role, value }: Graph, xs: readonly number[], phase: boolean): string[] {
  const pointwise = (look: string, across: readonly number[], up: Graph['value'][number]) => [
    `    \\addplot[${look}, smooth] coordinates {`,
    ...coordinates(across, valuesOf(up, xs)),
    '    };',
  ];
  const [first, second] = value;
  if (phase) return first && second && role !== 'forcing' ? pointwise(LOOKS[role], valuesOf(first, xs), second) : [];
  return value.flatMap((part, k) => {
    const look = [LOOKS[role], ...(k > 0 ? [DASHES[(k - 1) % DASHES.length]] : [])].join(', ');
    return typeof part !== 'function' && part.onlyClosed
      ? [`    \\addplot[${look}] {${expression(part.closed)}};`]
      : pointwise(look, xs, part);
  });
}

export function pgfplotsCode(
  graphs: readonly Graph[],
  [from, to]: readonly [number, number],
  labels: { x: string; y: string },
  caption: string,
  phase: boolean,
): string[] {
  const ends = [from, to].map((end) => Number(end.toPrecision(6))).join(':');
  const xs = range(POINTS + 1).map((k) => from + ((to - from) * k) / POINTS);
  const options = phase ? 'axis equal' : `domain=${ends}, samples=400, enlarge x limits=false`;
  return [
    '\\begin{center}',
    ...(caption ? [`% ${caption}`] : []),
    '\\begin{tikzpicture}',
    `  \\begin{axis}[xlabel={$${labels.x}$}, ylabel={$${labels.y}$}, grid=major, unbounded coords=jump, ${options}]`,
    ...graphs.flatMap((graph) => plotLines(graph, xs, phase)),
    '  \\end{axis}',
    '\\end{tikzpicture}',
    '\\end{center}',
  ];
}

import type { ExpPolynomial } from '../../algebra/exp-polynomial';
import { oscillates, toModes, type Affine } from '../../algebra/modes';
import type { Polynomial } from '../../algebra/polynomial';
import type { Scalar } from '../../algebra/scalar';
import type { Graph } from './family';

const LOOKS: Record<Graph['role'], string> = {
  main: 'thick, blue',
  chosen: 'thick, red',
  member: 'gray',
  forcing: 'dashed, black',
};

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

export function pgfplotsCode(
  graphs: readonly Graph[],
  [from, to]: readonly [number, number],
  labels: { x: string; y: string },
  caption: string,
): string[] {
  const ends = [from, to].map((end) => Number(end.toPrecision(6))).join(':');
  return [
    '\\begin{center}',
    ...(caption ? [`% ${caption}`] : []),
    '\\begin{tikzpicture}',
    `  \\begin{axis}[xlabel={$${labels.x}$}, ylabel={$${labels.y}$}, domain=${ends}, samples=400, grid=major, enlarge x limits=false]`,
    ...graphs.map(({ role, value }) => `    \\addplot[${LOOKS[role]}] {${expression(value)}};`),
    '  \\end{axis}',
    '\\end{tikzpicture}',
    '\\end{center}',
  ];
}

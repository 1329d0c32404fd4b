// A figure as LaTeX.
import { range } from '../algebra/numbers/integer';
import {
  ASPECTS,
  distinctlyLabelled,
  type Figure,
  type Interval,
  type Label,
  type Mark,
  type Point,
  type Role,
  type Slider,
  type Trace,
} from './model';
import { isValue } from './poles';
import { isWithin, lengthOf } from './scale';
import { clipped, simplified } from './simplify';
import { arrowsOf, runsOf, type Scales } from './strokes';

const HUES = ['blue!80!black', 'red!80!black', 'green!50!black', 'violet', 'orange!80!black'];
/** So that the unknowns of a system differ in black and white too. */
const DASHES = ['solid', 'dashdotted', 'densely dotted', 'densely dashed'];

const LOOKS: Record<Role, string> = {
  main: 'very thick',
  chosen: 'thick',
  picked: 'thick',
  member: 'thin',
  separatrix: 'semithick',
  level: 'thick',
  nullcline: 'thick, densely dotted',
  forcing: 'dashed',
};

const MARKS: Record<Exclude<Mark['shape'], 'wall'>, string> = {
  full: 'mark=*',
  open: 'mark=*, mark options={fill=white}',
  diamond: 'mark=diamond*, mark size=3pt, mark options={fill=white}',
  square: 'mark=square*, mark size=1.6pt, mark options={fill=white}',
  end: 'mark=x, mark size=3pt, thick',
};

/** In pixels, as the preview might show it. */
const WIDTH = 460;
const POINTS_A_LINE = 5;

/** To seven digits, and more where the view is narrow beside its distance from zero. */
function written(value: number, interval: Interval, digits = 7): string {
  const extra = Math.max(0, Math.ceil(Math.log10(Math.abs(value) / lengthOf(interval))));
  return String(
    Math.abs(value) < 1e-12 * lengthOf(interval) ? 0 : Number(value.toPrecision(Math.min(15, digits + extra))),
  );
}

class Writer {
  private readonly scales: Scales;
  private readonly listed: readonly (Trace | Mark)[];

  constructor(private readonly figure: Figure) {
    const { view, phase, traces, marks } = figure;
    const height = WIDTH * ASPECTS[phase ? 'phase' : 'graph'];
    this.scales = {
      x: (value) => ((value - view.x[0]) / lengthOf(view.x)) * WIDTH,
      y: (value) => ((value - view.y[0]) / lengthOf(view.y)) * height,
      left: 0,
      right: WIDTH,
      top: 0,
      bottom: height,
    };
    this.listed = distinctlyLabelled([...traces.filter((trace) => this.runs(trace).length > 0), ...marks]);
  }

  private inUnits([x, y]: Point): Point {
    const { view } = this.figure;
    return [view.x[0] + (x / WIDTH) * lengthOf(view.x), view.y[0] + (y / this.scales.bottom) * lengthOf(view.y)];
  }

  private runs(trace: Trace): Point[][] {
    return runsOf(trace, this.figure, this.scales).flatMap((run) => clipped(run, this.scales));
  }

  private pair([x, y]: Point, digits?: number): string[] {
    return [written(x, this.figure.view.x, digits), written(y, this.figure.view.y, digits)];
  }

  /** One `\addplot`, which is in the legend if it is the first with its label. */
  private plot(item: Trace | Mark | undefined, look: string, body: readonly string[]): string[] {
    const isListed = !!item && this.listed.includes(item);
    const [first = '', ...rest] = body;
    return [
      `\\addplot[${look}${isListed ? '' : ', forget plot'}] ${first}`,
      ...rest,
      ...(isListed ? [`\\addlegendentry{${item.label.latex}}`] : []),
    ];
  }

  private coordinates(points: readonly Point[], digits?: number): string[] {
    const all = points.map((point) => `(${this.pair(point, digits).join()})`);
    if (all.length <= 2) return [`coordinates {${all.join(' ')}};`];
    const lines = range(Math.ceil(all.length / POINTS_A_LINE)).map(
      (k) => `  ${all.slice(k * POINTS_A_LINE, (k + 1) * POINTS_A_LINE).join(' ')}`,
    );
    return ['coordinates {', ...lines, '};'];
  }

  private quiver(look: string, strokes: Figure['field']): string[] {
    const rows = strokes.map(([from, to]) =>
      [...this.pair(from, 4), ...this.pair([to[0] - from[0], to[1] - from[1]], 3)].join(' '),
    );
    const lines = range(Math.ceil(rows.length / 3)).map((k) => `  ${rows.slice(3 * k, 3 * k + 3).join('\\\\ ')}\\\\`);
    const body = ['table[row sep=\\\\] {', '  x y u v\\\\', ...lines, '};'];
    return strokes.length > 0 ? this.plot(undefined, `${look}, quiver={u=\\thisrow{u}, v=\\thisrow{v}}`, body) : [];
  }

  private trace(trace: Trace): string[] {
    const { role, hue, isDashed, formula, ys, isPath } = trace;
    const { view, phase, traces } = this.figure;
    const colour = `${hue === undefined ? 'black' : HUES[hue % HUES.length]}${role === 'member' ? '!45' : ''}`;
    const place = traces.filter((other) => other.role === role && !other.isPath).indexOf(trace);
    const dashes = isDashed
      ? 'dashed'
      : place > 0 && (role === 'main' || role === 'chosen') && !isPath
        ? DASHES[place % DASHES.length]
        : undefined;
    const look = [
      colour,
      LOOKS[role],
      ...(dashes ? [dashes] : []),
      ...(role === 'member' || role === 'level' ? ['on layer=axis ticks'] : []),
    ].join(', ');
    const reach: Interval = [view.y[0] - 3 * lengthOf(view.y), view.y[1] + 3 * lengthOf(view.y)];
    const runs = this.runs(trace);
    if (formula && runs.length > 0 && ys.every((y) => isValue(y) && isWithin(reach, y)))
      return this.plot(trace, look, [`{${formula}};`]);
    const lines = runs.flatMap((run, k) =>
      this.plot(
        k === 0 ? trace : undefined,
        look,
        this.coordinates(
          simplified(run).map((point) => this.inUnits(point)),
          isPath ? 5 : 7,
        ),
      ),
    );
    const arrows = (phase ? arrowsOf(trace, runs, this.scales) : []).map(({ at, angle }) => {
      const end = (side: number) =>
        this.inUnits([
          at[0] + side * Math.cos((angle * Math.PI) / 180),
          at[1] + side * Math.sin((angle * Math.PI) / 180),
        ]);
      return [end(-2), end(2)] as const;
    });
    return [...lines, ...this.quiver(`${colour}, very thick, -stealth`, arrows)];
  }

  private mark(mark: Mark): string[] {
    const { shape, at } = mark;
    return shape === 'wall'
      ? this.plot(mark, 'black, dotted, thick', this.coordinates(this.figure.view.y.map((y) => [at[0], y])))
      : this.plot(mark, `black, only marks, ${MARKS[shape]}`, this.coordinates([at]));
  }

  /** The named solutions come first, so that they open the legend. Layers keep the others behind them. */
  get body(): string[] {
    const { field, phase, traces, marks } = this.figure;
    return [
      ...traces.flatMap((trace) => this.trace(trace)),
      ...this.quiver(`black!30, on layer=axis grid${phase ? ', -stealth' : ''}`, field),
      ...marks.flatMap((mark) => this.mark(mark)),
    ];
  }
}

function valueLatex(value: number): string {
  return String(Number(value.toPrecision(6))).replace(/e\+?(.*)/, '\\cdot 10^{$1}');
}

const math = ({ latex }: Label) => `{$${latex}$}`;

export function pgfplotsCode(figure: Figure, sliders: readonly Slider[]): string[] {
  const { view, labels, phase, notes, field } = figure;
  const [[xmin, xmax], [ymin, ymax]] = [view.x, view.y].map((interval) =>
    interval.map((end) => written(end, interval, 5)),
  ) as [string[], string[]];
  const values = sliders.map(({ label, value }) => `$${label.latex} = ${valueLatex(value)}$`);
  const options = [
    `${phase ? 'width=7cm, height=7cm' : 'width=9cm, height=5cm'}, scale only axis, set layers${field.length > 0 ? '' : ', grid=major'}`,
    `xlabel=${math(labels.x)}, ylabel=${math(labels.y)}`,
    `xmin=${xmin}, xmax=${xmax}, ymin=${ymin}, ymax=${ymax}, domain=${xmin}:${xmax}, samples=400`,
    ...(values.length > 0
      ? [`title={${values.join(', ')}}, title style={font=\\small, text width=9cm, align=flush center}`]
      : []),
    'legend style={at={(0.5,0)}, yshift=-1.1cm, anchor=north, draw=none, font=\\small}, legend cell align=left',
  ];
  return [
    '\\begin{center}',
    ...notes.map((note) => `% ${note}`),
    '\\begin{tikzpicture}',
    '  \\begin{axis}[',
    ...options.map((line) => `    ${line},`),
    '  ]',
    ...new Writer(figure).body.map((line) => `    ${line}`),
    '  \\end{axis}',
    '\\end{tikzpicture}',
    '\\end{center}',
  ];
}

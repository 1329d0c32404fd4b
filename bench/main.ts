import { DEFAULT_SETTINGS } from '../extension/service/protocol';
import { openDocument, serve } from '../extension/service';
import { DRAGGED } from './plots';
import { cpus } from 'node:os';
import { isRefusal } from '../extension/latex/refusal';
import { toRecord } from '../extension/service/reports/record';
import { solveText } from '../extension/service/solve';
import { EXAMPLES } from '../test/support/examples';
import { FIRST_COURSE } from '../test/support/first-course';
import { timeCheck } from './files';
import { isInstalled, PEERS, timePeer, timePeerOn } from './peers';
import { median, time } from './timing';
import { timeScan, variantsOf } from './variants';

const tex = String.raw;

/** LaTeX in, and the whole JSON record out: every answer and case, checked, in both spellings. */
function solve(source: string): void {
  const report = solveText(source);
  if (isRefusal(report)) throw new Error(`${source}: ${report.message}`);
  toRecord(report);
}

const PROBLEMS = {
  'Driven damped oscillator, with conditions': tex`m\ddot x+b\dot x+kx=F_0\cos\omega t,\ x(0)=x_0,\ \dot x(0)=v_0`,
  'Series RLC circuit, with conditions': tex`L\ddot q+R\dot q+\frac{q}{C}=E_0\sin\omega t,\ q(0)=q_0,\ \dot q(0)=0`,
};

/** Their roots are known only as decimals. */
const IN_DECIMALS = {
  'Sixth order, with a step': "y^{(6)}+y'+y=u(t-1)",
  'Sixth order, with an impulse': tex`y^{(6)}+y'+y=\delta(t)`,
  'Three damped masses, with a step': "x''=-2x+y-0.1x'+u(t-1), y''=x-2y+z-0.2y', z''=y-z-0.3z'",
};

const ofOrder = (n: number) => tex`(D^2+4)^{${n / 4}}(D-1)^{${n / 2}}y=x^{20}e^x\cos 2x+x^{10}\sin 2x`;
const ofDegree = (n: number) => tex`y''+3y'+5y=x^{${n}}e^x\sin x`;

const print = (work: string, value: number, unit = 'ms') =>
  console.log(`${work.padEnd(56)}${value.toFixed(2).padStart(10)} ${unit}`);

const PARTS: Record<string, () => void> = {
  scan() {
    const giac = PEERS.find(({ name }) => name === 'Giac');
    if (!giac || !isInstalled(giac)) return console.log('Giac is not installed, and its answers choose the equations.');
    const solved = EXAMPLES.flatMap(([source]) => {
      const time = timePeer(giac, source);
      return time === undefined ? [] : [{ source, time }];
    });
    const variants = solved.flatMap(({ source }) => variantsOf(source));
    const [ours, theirs] = [timeScan(variants), solved.reduce((sum, { time }) => sum + time, 0) / solved.length];
    print(`scan --json on ${variants.length} variants, mean`, ours);
    print(`Giac on the ${solved.length} originals, mean`, theirs);
    print('Giac’s time over ours', theirs / ours, 'times');
  },
  paper() {
    // Each equation would otherwise be timed while the compiler is still at work on the paths that it shares with the rest.
    time(() => EXAMPLES.forEach(([source]) => solve(source)), 2);
    print('The paper’s 16 equations, median', median(EXAMPLES.map(([source]) => time(() => solve(source), 0.5))));
  },
  peers() {
    for (const peer of PEERS) {
      if (!isInstalled(peer)) console.log(`${peer.name} is not installed.`);
      else {
        const times = EXAMPLES.flatMap(([source]) => timePeer(peer, source) ?? []);
        print(`${peer.name}, median of the ${times.length} that it gets right`, median(times));
      }
    }
  },
  course() {
    const sources = FIRST_COURSE.map(([, source]) => source);
    time(() => sources.forEach(solve), 3);
    const times = sources.map((source) => time(() => solve(source), 0.2));
    print(`${sources.length} equations of a first course, median`, median(times));
    print('The slowest of them', Math.max(...times));
  },
  coursePeers() {
    for (const peer of PEERS.filter(({ name }) => name !== 'SymPy').filter(isInstalled)) {
      const times = FIRST_COURSE.flatMap(([, , residual]) => timePeerOn(peer, residual) ?? []);
      print(`${peer.name}, median of the ${times.length} that it answers`, median(times));
    }
  },
  large() {
    const problems = [
      ...Object.entries({ ...PROBLEMS, ...IN_DECIMALS }),
      ...[20, 40, 100, 200].map((n) => [`Order ${n}, with resonance`, ofOrder(n)] as const),
      ...[100, 200, 500, 1000].map((n) => [`Degree ${n}`, ofDegree(n)] as const),
    ];
    for (const [name, source] of problems)
      print(
        name,
        time(() => solve(source)),
      );
  },
  plots() {
    for (const [name, source, slider] of DRAGGED) {
      const open = openDocument({ language: 'latex', text: `$${source}$` });
      const request = { selection: { start: 2, end: 2 }, settings: DEFAULT_SETTINGS, values: {}, forcing: false };
      const first = serve('plot', open, request);
      if (isRefusal(first)) throw new Error(`${source}: ${first.message}`);
      // The preview holds the views still during a drag.
      const held = {
        isDraft: true,
        graph: { view: first.graph.field.length > 0 ? first.graph.view : { x: first.graph.view.x } },
        phase: { view: first.phase?.view },
      };
      let step = 0;
      const drag = () =>
        serve('plot', open, { ...request, ...held, values: { [slider]: (50 + (step++ % 100)) / 100 } });
      time(drag, 0.5);
      print(`A step of a slider, in the worker: ${name}`, time(drag, 0.5));
    }
  },
  files() {
    for (const megabytes of [1, 10]) {
      const run = timeCheck(1000 * megabytes);
      print(`check on ${megabytes} MB`, run.milliseconds);
      print(`check on ${megabytes} MB, peak memory`, run.megabytes, 'MB');
    }
  },
};

const chosen = process.argv.slice(2);
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const [name, measure] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) measure();

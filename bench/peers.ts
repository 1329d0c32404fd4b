// Giac, Maxima and SymPy on the same equations. Each gets the coefficients and the forcing in its own syntax.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toNumber } from '../extension/algebra/numeric/sampling';
import { isRefusal } from '../extension/latex/refusal';
import { funcExpr } from '../extension/render/layout/func';
import { toSympy } from '../extension/render/sympy';
import { solveText } from '../extension/service/solve';
import { functionOf, residual } from '../test/support/numeric';

interface Equation {
  readonly coefficients: readonly number[];
  readonly forcing: string;
}

export interface Peer {
  readonly name: string;
  readonly command: readonly [string, ...string[]];
  /** Arguments with which the command succeeds if the peer is installed. */
  readonly probe: readonly string[];
  /** Prints ANSWER and the general solution, which warms the peer up, and then SECONDS and the mean of further runs. */
  readonly script: (left: (derivative: (order: number) => string) => string, right: string, order: number) => string;
}

const PATIENCE_MS = 60_000;

export const PEERS: readonly Peer[] = [
  {
    name: 'Giac',
    command: ['giac'],
    probe: ['--version'],
    script: (left, right) => {
      const call = `desolve(${left((k) => (k ? `diff(y(x),x,${k})` : 'y(x)'))}=${right},y(x))`;
      return `print("ANSWER "+string(${call}));\nprint("SECONDS "+string(time(${call})[1]));`;
    },
  },
  {
    name: 'Maxima',
    command: ['maxima', '--very-quiet', '--batch'],
    probe: ['--version'],
    script: (left, right, order) => {
      // ode2 stops at the second order, and desolve wants names for the initial values.
      const y = order > 2 ? 'y(x)' : 'y';
      const equation = `${left((k) => (k ? `'diff(${y},x,${k})` : y))}=${right}`;
      const call = order > 2 ? `desolve(${equation},y(x))` : `ode2(${equation},y,x)`;
      return `display2d:false$ linel:100000$ for k:0 thru ${order - 1} do atvalue(diff(y(x),x,k),x=0,concat(C,k))$
        print("ANSWER",${right === '0' ? call : `rhs(${call})`})$ n:0$ t0:elapsed_real_time()$
        while elapsed_real_time()-t0<0.5 do (${call},n:n+1)$ print("SECONDS",(elapsed_real_time()-t0)/n)$`;
    },
  },
  {
    name: 'SymPy',
    command: ['python3'],
    probe: ['-c', 'import sympy'],
    script: (left, right) => `import time, sympy as s
x, y = s.Symbol('x'), s.Function('y')
equation = s.Eq(${left((k) => `y(x).diff(x, ${k})`)}, s.sympify('${right}'))
print('ANSWER', s.dsolve(equation, y(x)).rhs)
s.core.cache.clear_cache()
start = time.perf_counter()
s.dsolve(equation, y(x))
print('SECONDS', time.perf_counter() - start)`,
  },
];

export function isInstalled({ command, probe }: Peer): boolean {
  return spawnSync(command[0], probe).status === 0;
}

function equationOf(source: string): Equation {
  const report = solveText(source);
  if (isRefusal(report) || report.reading.kind !== 'constant') throw new Error(`${source} is no equation.`);
  const { operator, forcing } = report.reading;
  return {
    coefficients: operator.expanded.coefficients.map(toNumber),
    forcing: toSympy(funcExpr(forcing, report.style)).replace(/\bt\b/g, 'x').replaceAll('**', '^'),
  };
}

/** Substitutes an answer numerically, with a value for each constant. */
function solves(answer: string, { coefficients, forcing }: Equation): boolean {
  const text = answer
    .replace(/(?:%k|c_|C)(\d+)/g, '(1+$1/7)')
    .replace(/%e\b/g, 'e')
    .replace(/%i\b/g, 'i');
  try {
    return [0.3, -0.7].every((x) => residual(coefficients, functionOf(text, 'x'), functionOf(forcing, 'x'), x) < 1e-10);
  } catch {
    // What cannot be evaluated, such as an integral left undone, is no answer.
    return false;
  }
}

/** The peer's answer and its time in milliseconds, if it gives them within a minute. */
function run({ command: [program, ...args] }: Peer, script: string): { answer: string; time: number } | undefined {
  const cwd = mkdtempSync(join(tmpdir(), 'heaviside-bench-'));
  try {
    writeFileSync(join(cwd, 'input'), script);
    const { stdout, stderr } = spawnSync(program, [...args, 'input'], { cwd, encoding: 'utf8', timeout: PATIENCE_MS });
    const printed = (word: string) => new RegExp(`^${word} (.+)$`, 'm').exec(`${stdout}\n${stderr}`)?.[1];
    const [answer, seconds] = [printed('ANSWER'), printed('SECONDS')];
    return answer && seconds ? { answer, time: 1000 * Number(seconds) } : undefined;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** In milliseconds, or `undefined` if the peer gives no right answer. */
export function timePeer(peer: Peer, source: string): number | undefined {
  const equation = equationOf(source);
  const left = (derivative: (order: number) => string) =>
    equation.coefficients.flatMap((value, order) => (value ? [`(${value})*${derivative(order)}`] : [])).join('+');
  const found = run(peer, peer.script(left, equation.forcing, equation.coefficients.length - 1));
  return found && solves(found.answer, equation) ? found.time : undefined;
}

/** For an equation in y, y1 and y2. Any answer with an arbitrary constant counts: it is not checked. */
export function timePeerOn(peer: Peer, residual: string): number | undefined {
  const left = (derivative: (order: number) => string) =>
    residual.replace(/\by(\d?)\b/g, (_, order) => derivative(Number(order)));
  const found = run(peer, peer.script(left, '0', residual.includes('y2') ? 2 : 1));
  return found && /%[ck]|c_\d|C\d/.test(found.answer) ? found.time : undefined;
}

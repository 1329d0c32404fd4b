import { cpus } from 'node:os';
import { isRefusal } from '../extension/latex/refusal';
import { toRecord } from '../extension/service/record';
import { solveText } from '../extension/service/scan';
import { EXAMPLES } from '../test/support/examples';
import { median, time } from './timing';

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
  'Order 20, with resonance': tex`(D^2+4)^5(D-1)^{10}y=x^{20}e^x\cos 2x+x^{10}\sin 2x`,
  'Degree 100': tex`y''+3y'+5y=x^{100}e^x\sin x`,
};

const print = (work: string, milliseconds: number) =>
  console.log(`${work.padEnd(48)}${milliseconds.toFixed(2).padStart(9)} ms`);

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}`);
print('The paper’s 16 equations, median', median(EXAMPLES.map(([source]) => time(() => solve(source), 0.2))));
for (const [name, source] of Object.entries(PROBLEMS))
  print(
    name,
    time(() => solve(source)),
  );

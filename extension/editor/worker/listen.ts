// The worker's end of the line. One bundle serves both Node and the browser.
import type { Ask, Contract, FromWorker, ToWorker } from './messages';

interface Port<C extends Contract> {
  postMessage(message: FromWorker<C>): void;
  addEventListener(type: 'message', listener: (event: { readonly data: ToWorker<C> }) => void): void;
}

export function listen<C extends Contract>(
  work: (job: C['job'], ask: Ask<C>) => C['result'] | Promise<C['result']>,
): void {
  const parent: unknown =
    typeof process === 'undefined' ? self : process.getBuiltinModule('node:worker_threads').parentPort;
  const port = parent as Port<C>;
  const waiting = new Map<number, (answer: C['answer']) => void>();
  let asked = 0;

  const ask: Ask<C> = (question) =>
    new Promise((resolve) => {
      waiting.set(++asked, resolve);
      port.postMessage({ question, number: asked });
    });

  async function run(job: C['job']): Promise<void> {
    try {
      port.postMessage({ result: await work(job, ask) });
    } catch (error) {
      port.postMessage({ error: error instanceof Error ? (error.stack ?? error.message) : String(error) });
    }
  }

  port.addEventListener('message', ({ data }) => {
    if ('job' in data) return void run(data.job);
    waiting.get(data.to)?.(data.answer);
    waiting.delete(data.to);
  });
}

// The live heap of this process's threads, through Node's inspector.
import { Session } from 'node:inspector/promises';

interface Reply {
  readonly id?: number;
  readonly result?: { readonly usedSize?: number };
}

/** In bytes, after a full collection: this thread's heap, and that of each running worker whose script matches. */
export async function liveHeaps(script: RegExp): Promise<{ own: number; workers: number[] }> {
  const session = new Session();
  session.connect();
  // A worker's reply does not keep the event loop alive by itself.
  const ticking = setInterval(() => undefined, 10);
  try {
    const workers: string[] = [];
    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId, workerInfo } }) => {
      if (script.test(workerInfo.url)) workers.push(sessionId);
    });
    await session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
    await session.post('HeapProfiler.collectGarbage');
    const own = process.memoryUsage().heapUsed;
    return { own, workers: await Promise.all(workers.map((worker) => heapOf(session, worker))) };
  } finally {
    clearInterval(ticking);
    session.disconnect();
  }
}

async function heapOf(session: Session, sessionId: string): Promise<number> {
  const call = (id: number, method: string) =>
    new Promise<Reply>((resolve, reject) => {
      session.on('NodeWorker.receivedMessageFromWorker', ({ params }) => {
        const reply = JSON.parse(params.message) as Reply;
        if (params.sessionId === sessionId && reply.id === id) resolve(reply);
      });
      session
        .post('NodeWorker.sendMessageToWorker', { sessionId, message: JSON.stringify({ id, method }) })
        .catch(reject);
    });
  await call(1, 'HeapProfiler.collectGarbage');
  return (await call(2, 'Runtime.getHeapUsage')).result?.usedSize ?? NaN;
}

import { Worker } from 'node:worker_threads';
import type { Thread, ThreadEvents } from './thread';

/** A runaway job then ends its own thread, and not the extension host. */
const HEAP_LIMIT_MB = 1024;

export function nodeThread(file: string, events: ThreadEvents): Thread {
  const worker = new Worker(file, { resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB } });
  worker.on('message', (message) => events.message(message));
  worker.on('error', (error) => events.death(error));
  worker.on('exit', (code) => events.death(new Error(`The worker stopped with code ${code}.`)));
  return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
}

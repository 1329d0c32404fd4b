import type { Thread, ThreadEvents } from './thread';

export function webThread(url: string, events: ThreadEvents): Thread {
  const worker = new Worker(url);
  worker.onmessage = (event) => events.message(event.data);
  worker.onerror = (event) => events.death(new Error(event.message || 'The worker could not be started.'));
  return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
}

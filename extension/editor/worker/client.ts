import type { Ask, Contract, FromWorker, ToWorker } from './messages';
import type { Spawn, Thread } from './thread';

export class Cancelled extends Error {}
export class TimedOut extends Error {}

/** A reason to abort with: the result is not wanted, but a running job keeps its deadline, and so its worker. */
export const OVERTAKEN = Symbol('overtaken');

/** In milliseconds. */
export interface Patience {
  /** How long a job may run before its worker counts as hung. */
  readonly deadline: number;
  /** How long a cancelled job may go on. Most end well within it, which spares a restart. */
  readonly grace: number;
}

interface Task<C extends Contract> {
  readonly job: C['job'];
  readonly answer: Ask<C> | undefined;
  readonly resolve: (result: C['result']) => void;
  readonly reject: (error: Error) => void;
}

/** Runs jobs in order on a worker that starts on first need, and is replaced when it hangs or dies. */
export class WorkerClient<C extends Contract> {
  private thread: Thread | undefined;
  private running: Task<C> | undefined;
  private queue: Task<C>[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly spawn: Spawn,
    private readonly patience: Patience = { deadline: 20_000, grace: 1000 },
  ) {}

  get started(): boolean {
    return this.thread !== undefined;
  }

  /** Rejects with `Cancelled`, `TimedOut` or the worker's own error. `answer` serves the worker's questions. */
  run(job: C['job'], { signal, answer }: { signal?: AbortSignal; answer?: Ask<C> } = {}): Promise<C['result']> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(new Cancelled());
      const task = { job, answer, resolve, reject };
      signal?.addEventListener('abort', () => this.cancel(task, signal.reason), { once: true });
      this.queue.push(task);
      this.next();
    });
  }

  dispose(): void {
    for (const task of this.queue.splice(0)) task.reject(new Cancelled());
    this.discard(new Cancelled());
  }

  private next(): void {
    if (this.running) return;
    this.running = this.queue.shift();
    if (!this.running) return;
    this.allow(this.patience.deadline);
    try {
      this.thread ??= this.start();
      this.thread.post({ job: this.running.job } satisfies ToWorker<C>);
    } catch (error) {
      this.discard(asError(error));
    }
  }

  private start(): Thread {
    const thread: Thread = this.spawn({
      message: (message) => thread === this.thread && this.receive(message as FromWorker<C>, thread),
      death: (cause) => thread === this.thread && this.discard(cause),
    });
    return thread;
  }

  private receive(message: FromWorker<C>, thread: Thread): void {
    const task = this.running;
    if ('question' in message) {
      task?.answer?.(message.question).then(
        (answer) => thread.post({ answer, to: message.number } satisfies ToWorker<C>),
        (error: unknown) => task === this.running && this.discard(asError(error)),
      );
      return;
    }
    if ('error' in message) task?.reject(new Error(message.error));
    else task?.resolve(message.result);
    this.finish();
  }

  private cancel(task: Task<C>, reason: unknown): void {
    task.reject(new Cancelled());
    this.queue = this.queue.filter((other) => other !== task);
    if (task === this.running && reason !== OVERTAKEN) this.allow(this.patience.grace);
  }

  private allow(milliseconds: number): void {
    clearTimeout(this.timer);
    const seconds = milliseconds / 1000;
    this.timer = setTimeout(() => this.discard(new TimedOut(`Stopped after ${seconds} seconds.`)), milliseconds);
  }

  private discard(cause: Error): void {
    this.thread?.terminate();
    this.thread = undefined;
    this.running?.reject(cause);
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.timer);
    this.running = undefined;
    this.next();
  }
}

function asError(error: unknown): Error {
  return error instanceof Error ? error : new Error(String(error));
}

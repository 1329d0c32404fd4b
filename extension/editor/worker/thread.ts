/** A worker thread, the same on Node and in a browser. */
export interface Thread {
  post(message: unknown): void;
  terminate(): void;
}

export interface ThreadEvents {
  message(message: unknown): void;
  death(cause: Error): void;
}

export type Spawn = (events: ThreadEvents) => Thread;

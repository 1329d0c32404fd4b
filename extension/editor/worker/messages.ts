// What crosses between the extension host and a worker. A worker has one job at a time, so jobs need no id.

/** The types of one kind of worker: its job and result, and what it may ask the host on the way. */
export interface Contract {
  readonly job: unknown;
  readonly result: unknown;
  readonly question: unknown;
  readonly answer: unknown;
}

export type ToWorker<C extends Contract> =
  { readonly job: C['job'] } | { readonly answer: C['answer']; readonly to: number };

export type FromWorker<C extends Contract> =
  | { readonly result: C['result'] }
  | { readonly error: string }
  | { readonly question: C['question']; readonly number: number };

export type Ask<C extends Contract> = (question: C['question']) => Promise<C['answer']>;

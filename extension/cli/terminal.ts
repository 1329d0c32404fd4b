export interface Terminal {
  out(line: string): void;
  /** To standard output, as they are. */
  write(bytes: Uint8Array): void;
  error(line: string): void;
  /** Present on a terminal: shows one line in place of the last, or clears it. */
  readonly progress?: (line: string) => void;
  input(): Promise<Uint8Array>;
}

export const EXIT = { done: 0, refused: 1, usage: 2 } as const;

/** A mistake in the arguments. */
export class UsageError extends Error {}

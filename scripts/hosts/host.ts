/** A VS Code that is being served on loopback. */
export interface Host {
  readonly url: string;
  close(): Promise<void> | void;
}

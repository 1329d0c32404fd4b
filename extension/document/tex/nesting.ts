import type { Scope } from '../macros/scope';

interface Frame {
  /** An environment's name, `{` for a brace, or `\begingroup`. */
  readonly name: string;
  /** Whether a new display would be illegal or out of place here. */
  readonly confined: boolean;
  /** Whether definitions made here end with it. */
  readonly local: boolean;
  readonly onClose?: (offset: number) => void;
}

/** The braces and environments that are open. A closing with no opening is ignored. */
export class Nesting {
  private readonly frames: Frame[] = [];
  private readonly counts = new Map<string, number>();
  private confinements = 0;

  constructor(private readonly scope: Scope) {}

  get confined(): boolean {
    return this.confinements > 0;
  }

  get inBraces(): boolean {
    return this.innermost === '{';
  }

  get innermost(): string {
    return this.frames.at(-1)?.name ?? '';
  }

  has(name: string): boolean {
    return Boolean(this.counts.get(name));
  }

  open(frame: Frame): void {
    this.frames.push(frame);
    this.count(frame, 1);
    if (frame.local) this.scope.openGroup();
  }

  /** Closes the innermost frame of that name, and whatever was left open inside it. */
  close(name: string, offset: number): void {
    if (!this.has(name)) return;
    while (this.pop(offset) !== name);
  }

  closeAll(offset: number): void {
    while (this.frames.length > 0) this.pop(offset);
  }

  private pop(offset: number): string | undefined {
    const frame = this.frames.pop();
    if (frame) this.count(frame, -1);
    if (frame?.local) this.scope.closeGroup(offset);
    frame?.onClose?.(offset);
    return frame?.name;
  }

  private count({ name, confined }: Frame, change: number): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + change);
    if (confined) this.confinements += change;
  }
}

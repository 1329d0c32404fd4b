import type { Macro, Macros } from '../../latex/macro';
import { countLeading } from '../text';

interface Entry {
  readonly serial: number;
  readonly macro: Macro;
}

/** Every definition in the order it was made, so that the macros in force at any place cost nothing to keep. */
export class MacroHistory implements Macros {
  readonly all: (readonly [name: string, macro: Macro])[] = [];
  private readonly entries = new Map<string, Entry[]>();
  private readonly offsets: number[] = [];
  private readonly views = new Map<number, Macros>();

  /** Offsets must not decrease from one call to the next. */
  define(name: string, macro: Macro, offset: number): void {
    const entries = this.entries.get(name) ?? [];
    entries.push({ serial: this.offsets.length, macro });
    this.entries.set(name, entries);
    this.offsets.push(offset);
    this.all.push([name, macro]);
  }

  /** The latest definition. */
  get(name: string): Macro | undefined {
    return this.entries.get(name)?.at(-1)?.macro;
  }

  countAt(offset: number): number {
    return countLeading(this.offsets, (made) => made <= offset);
  }

  /** Places with no definition between them get the same object. */
  at(offset: number): Macros {
    const count = this.countAt(offset);
    const view = this.views.get(count) ?? {
      get: (name: string) => {
        const entries = this.entries.get(name);
        return entries?.[countLeading(entries, ({ serial }) => serial < count) - 1]?.macro;
      },
    };
    this.views.set(count, view);
    return view;
  }
}

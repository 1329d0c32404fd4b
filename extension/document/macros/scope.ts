import type { Macro } from '../../latex/macro';
import { MacroHistory } from './history';
import { type Shorthand, shorthandOf } from './shorthands';

/** What a document and the files that it includes have declared so far. */
export class Scope {
  readonly macros = new MacroHistory();
  readonly packages = new Set<string>();
  /** The user's own verbatim environments. */
  readonly verbatim = new Set<string>();
  /** What the user's own theorems and boxes are headed with, by name. */
  readonly environmentTitles = new Map<string, string>();
  /** Commands whose starred form means the same as the plain one. */
  readonly starred = new Set<string>();
  /** By token: `\be` or `\begin{eqn}`. */
  readonly shorthands = new Map<string, Shorthand | undefined>();
  /** While another file is read, the offset in the document at which its definitions take effect. */
  pinned: number | undefined;
  /** For each open TeX group, the definitions that return when it closes. */
  private readonly groups: (Map<string, Macro> | undefined)[] = [];

  define(name: string, macro: Macro, offset: number, global = false): void {
    const previous = this.macros.get(name);
    const depth = this.groups.length - 1;
    if (global) this.groups[depth]?.delete(name);
    else if (previous && depth >= 0) {
      const saved = (this.groups[depth] ??= new Map<string, Macro>());
      if (!saved.has(name)) saved.set(name, previous);
    }
    this.set(name, macro, offset);
  }

  openGroup(): void {
    this.groups.push(undefined);
  }

  closeGroup(offset: number): void {
    for (const [name, macro] of this.groups.pop() ?? []) this.set(name, macro, offset);
  }

  private set(name: string, macro: Macro, offset: number): void {
    this.macros.define(name, macro, this.pinned ?? offset);
    this.shorthands.set(`\\${name}`, shorthandOf(macro));
  }
}

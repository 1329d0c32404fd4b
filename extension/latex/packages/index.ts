// The commands of packages, rewritten as plain LaTeX. A form that is not declared here is refused by its name.
import type { Stream, Token } from '../token';
import { commands } from '../vocabulary';
import { BEAMER } from './beamer';
import { rewrite, type Command } from './declare';
import { DERIVATIVES, PARTIAL_DERIVATIVES } from './derivatives';
import { PHYSICS } from './physics';
import { SIUNITX } from './siunitx';
import { SYMBOLS } from './symbols';

/** The commands that are, or may be part of, an ordinary derivative. */
export const DERIVATIVE_COMMANDS: readonly string[] = DERIVATIVES.flatMap(({ names }) => [...commands(names)]);

const BY_NAME: ReadonlyMap<string, Command> = new Map(
  [...DERIVATIVES, PARTIAL_DERIVATIVES, ...PHYSICS, ...SIUNITX, ...BEAMER, ...SYMBOLS].flatMap((command) =>
    [...commands(command.names)].map((name) => [name, command] as const),
  ),
);

export function rewriteCommand(name: Token, stream: Stream): Token[] | undefined {
  const command = name.complaint ? undefined : BY_NAME.get(name.text);
  return command && rewrite(command, name, stream);
}

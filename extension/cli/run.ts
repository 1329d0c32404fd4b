import { DEFAULT_TIMEOUT, setTimeLimit } from '../algebra/budget';
import { plotEquation } from './plot';
import { fillFile } from './fill';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { DEFAULT_SETTINGS, isDigitCount, METHODS, MOST_DIGITS } from '../service/protocol';
import { checkFiles } from './check';
import { scanFiles } from './scan';
import { solveEquation } from './solve';
import { EXIT, UsageError, type Terminal } from './terminal';

const HELP = `Solves differential equations written in LaTeX.

Usage:
  heaviside solve [--steps] [--method NAME] [--digits N] [--json] EQUATION
  heaviside scan [--json] FILE...
  heaviside check [--unchecked] [--json] FILE...
  heaviside fill [--steps] [--method NAME] [--digits N] FILE
  heaviside plot [--graph | --phase] EQUATION

Commands:
  solve          Solve one formula. Delimiters are optional, and - reads standard input.
  scan           Solve every differential equation in LaTeX and Markdown files or folders.
  check          Report the written answers in them that are wrong.
  fill           Print a file with its empty solutions filled in.
  plot           Print pgfplots code for the solutions of one formula, exact or numerical.

Options:
  --steps        Give the derivation.
  --method NAME  Its route: ${METHODS.join(', ').replace(/(.{50,}?,) /g, `$1\n${' '.repeat(17)}`)}.
  --digits N     Round the numbers of the answers to N significant digits, from 1 to ${MOST_DIGITS}.
  --graph        Plot the unknowns against their variable.
  --phase        Plot the phase plane.
  --unchecked    Also list the answers that were not checked, and why.
  --timeout S    Allow each equation about S seconds of work, and refuse it after that. The default is ${DEFAULT_TIMEOUT}.
  --json         Print one JSON object a line.
  -h, --help     Show this help.
  -v, --version  Show the version.

Exit codes: 0 done; 1 solve or plot refused, or check found a wrong answer; 2 bad usage or an unreadable file.

Example:
  heaviside solve --steps "y'' + 4y = x\\sin 2x"`;

const OPTIONS = {
  steps: { type: 'boolean' },
  method: { type: 'string' },
  digits: { type: 'string' },
  graph: { type: 'boolean' },
  phase: { type: 'boolean' },
  unchecked: { type: 'boolean' },
  timeout: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function parse(argv: readonly string[]) {
  // An equation may open with a minus, and is still no option.
  const isEquation = (argument: string) => /^-[^-]/.test(argument) && /[=\\'^]/.test(argument);
  const [equations, rest] = [argv.filter(isEquation), argv.filter((argument) => !isEquation(argument))];
  try {
    const { values, positionals } = parseArgs({ args: rest, options: OPTIONS, allowPositionals: true });
    return { values, positionals: [...positionals, ...equations] };
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message.replace(/\. To specify.*/s, '.') : String(error));
  }
}

async function dispatch(argv: readonly string[], terminal: Terminal): Promise<number> {
  const { values, positionals } = parse(argv);
  const [command, ...operands] = positionals;
  const { json = false, steps = false, unchecked = false } = values;
  if (values.help || values.version) {
    terminal.out(values.help ? HELP : version);
    return EXIT.done;
  }
  const { timeout = String(DEFAULT_TIMEOUT), ...flags } = values;
  if (!(Number(timeout) > 0 && Number(timeout) < 1e9))
    throw new UsageError('--timeout takes a positive number of seconds.');
  setTimeLimit(Number(timeout));
  if (command === 'plot') {
    const [[equation, extra], [kind, other]] = [operands, Object.keys(flags)];
    if (equation === undefined || extra !== undefined)
      throw new UsageError('plot takes one equation. Put it in quotes.');
    if (other || (kind !== undefined && kind !== 'graph' && kind !== 'phase'))
      throw new UsageError('plot takes --graph or --phase, and --timeout.');
    return plotEquation(equation, kind, terminal);
  }
  if (values.graph || values.phase) throw new UsageError('--graph and --phase belong to plot.');
  if (unchecked && ['solve', 'scan', 'fill'].includes(command ?? ''))
    throw new UsageError('--unchecked belongs to check.');
  if (command === 'solve' || command === 'fill') {
    const method = METHODS.find((name) => name === (values.method ?? 'auto'));
    const [operand, extra] = operands;
    if (!method) throw new UsageError(`There is no method "${values.method}". Choose from ${METHODS.join(', ')}.`);
    if (operand === undefined || extra !== undefined)
      throw new UsageError(command === 'fill' ? 'fill takes one file.' : 'solve takes one equation. Put it in quotes.');
    const digits = values.digits === undefined ? null : Number(values.digits);
    if (digits !== null && !isDigitCount(digits))
      throw new UsageError(`--digits takes a whole number from 1 to ${MOST_DIGITS}.`);
    if (command === 'solve') return solveEquation(operand, { json, steps, method, digits }, terminal);
    if (json) throw new UsageError('fill prints a document, and has no --json.');
    return fillFile(operand, steps, { ...DEFAULT_SETTINGS, method, digits }, terminal);
  }
  if (command !== 'scan' && command !== 'check')
    throw new UsageError(command ? `There is no command "${command}".` : 'Name a command.');
  if (steps || values.method !== undefined) throw new UsageError('--steps and --method belong to solve and fill.');
  if (values.digits !== undefined) throw new UsageError('--digits belongs to solve and fill.');
  if (operands.length === 0) throw new UsageError(`${command} takes at least one file.`);
  return command === 'scan'
    ? scanFiles(operands, json, terminal)
    : checkFiles(operands, { json, listUnchecked: unchecked }, terminal);
}

export async function run(argv: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(argv, terminal);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    terminal.error(`heaviside: ${error.message} See heaviside --help.`);
    return EXIT.usage;
  }
}

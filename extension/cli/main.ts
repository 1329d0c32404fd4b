import { setFlagsFromString } from 'node:v8';
import { run } from './run';

// A run is too short for inlining to repay its compiler, which competes for the cores: without it, a check of 1 MB takes a
// fifth less time, and one of 10 MB no more.
setFlagsFromString('--no-turbo-inlining');

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

/** In characters. Lines for a file or a pipe are written in batches. */
const BATCH = process.stdout.isTTY ? 0 : 65_536;
let waiting = '';

function flush(): void {
  if (waiting) process.stdout.write(waiting);
  waiting = '';
}

void run(process.argv.slice(2), {
  out(line) {
    if ((waiting += `${line}\n`).length > BATCH) flush();
  },
  write: (bytes) => process.stdout.write(bytes),
  error(line) {
    flush();
    process.stderr.write(`${line}\n`);
  },
  progress: process.stderr.isTTY
    ? (line) => process.stderr.write(`\r${line.slice(0, process.stderr.columns - 1)}\x1b[K`)
    : undefined,
  input: async () => Buffer.concat((await process.stdin.toArray()) as Buffer[]),
})
  .then((code) => (process.exitCode = code))
  .finally(flush);

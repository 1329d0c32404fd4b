import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Compiles a whole document and returns the log. Throws, with the log, if pdflatex fails or is missing. */
export function compile(text: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'heaviside-tex-'));
  try {
    writeFileSync(join(folder, 'document.tex'), text);
    const options = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', '-draftmode'];
    const run = spawnSync('pdflatex', [...options, 'document.tex'], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 100_000,
    });
    if (run.error)
      throw new Error(`pdflatex could not be run (Debian has it in texlive-latex-base): ${run.error.message}`);
    if (run.status !== 0) throw new Error(`pdflatex failed:\n${run.stdout}${run.stderr}`);
    return readFileSync(join(folder, 'document.log'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

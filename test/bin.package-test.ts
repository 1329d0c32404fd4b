import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../package.json';
import { ROOT } from '../scripts/paths';
import { npm, QUIET } from '../scripts/run';

const output = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8' });

describe('the heaviside bin, outside the checkout', () => {
  let scratch;
  beforeEach(() => (scratch = mkdtempSync(path.join(tmpdir(), 'heaviside-'))));
  afterEach(() => rmSync(scratch, { recursive: true, force: true }));

  function assertWorksFrom(source) {
    const project = path.join(scratch, 'project');
    mkdirSync(project);
    writeFileSync(path.join(project, 'package.json'), '{}');
    npm(['install', ...QUIET, source], { cwd: project });
    const bin = path.join(project, 'node_modules', '.bin', 'heaviside');
    assert.ok(output(project, bin, '--version').includes(version));
    const { solutions } = JSON.parse(output(project, bin, 'solve', '--json', "y''-y=3e^{2x}"));
    assert.equal(solutions[0].particular.text, 'exp(2*x)');
    const installed = readdirSync(path.join(project, 'node_modules', 'heaviside', 'dist'));
    assert.deepEqual(installed.sort(), ['THIRD-PARTY-LICENSES.txt', 'cli.js']);
  }

  it('works from npm pack', () => {
    npm(['pack', ...QUIET, '--pack-destination', scratch]);
    assertWorksFrom(path.join(scratch, `heaviside-${version}.tgz`));
  });

  it('works from a git URL', () => {
    // A repository of the working tree as it stands, so that changes are tested before they are committed.
    const repository = path.join(scratch, 'repository');
    const files = output(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter((name) => name && existsSync(path.join(ROOT, name)))) {
      cpSync(path.join(ROOT, file), path.join(repository, file));
    }
    const git = (...args) => output(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=', ...args);
    git('init', '--quiet');
    git('add', '.');
    git('commit', '--quiet', '--no-gpg-sign', '--message=Snapshot');
    assertWorksFrom(`git+${pathToFileURL(repository)}`);
  });
});

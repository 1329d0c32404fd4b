import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { build } from 'esbuild';
import { BUNDLES } from '../scripts/build/bundles';
import { fromRoot, ROOT } from '../scripts/paths';

const read = (...parts) => readFileSync(fromRoot(...parts), 'utf8');

describe('the .vsix', () => {
  it('is under 2.5 MB', () => {
    assert.ok(statSync(fromRoot('heaviside.vsix')).size < 2_500_000);
  });

  it('has a README that needs no address', () => {
    const readme = read('out', 'README.md');
    assert.match(readme, /^# Heaviside[^]*`docs\/editor\.md`/);
    assert.doesNotMatch(readme, /\]\((?!https:)/);
  });

  for (const entry of ['node', 'web']) {
    it(`has no solver and no library in its ${entry} entry`, async () => {
      const options = { ...BUNDLES[entry], absWorkingDir: ROOT, bundle: true, write: false, metafile: true };
      const inputs = Object.keys((await build(options)).metafile.inputs);
      assert.deepEqual(
        inputs.filter((input) => /^(node_modules|extension\/(algebra|problem|solver|render))\//.test(input)),
        [],
      );
    });
  }

  it('has a notice for each bundled package, and for no other', () => {
    const names = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
    const bundled = new Set(names(read('dist', 'THIRD-PARTY-LICENSES.txt'), /^={80}\n(\S+) \d/gm));
    assert.ok(bundled.has('katex'));
    assert.deepEqual(names(read('THIRD-PARTY-NOTICES.md'), /^\| `(\S+)`/gm).sort(), [...bundled].sort());
  });
});

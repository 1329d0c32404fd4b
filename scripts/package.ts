// Writes heaviside.vsix from the bundles in dist/.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { packagedReadme } from './build/readme';
import { main } from './main';
import { fromRoot, ROOT } from './paths';

main(async () => {
  const readmePath = 'out/README.md';
  mkdirSync(fromRoot('out'), { recursive: true });
  writeFileSync(fromRoot(readmePath), packagedReadme(readFileSync(fromRoot('README.md'), 'utf8')));
  await createVSIX({
    cwd: ROOT,
    packagePath: fromRoot('heaviside.vsix'),
    readmePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
});

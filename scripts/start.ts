// Opens examples/ with the extension loaded. Usage: npm start [-- --web]
import { parseArgs } from 'node:util';
import which from 'which';
import { startWebHost } from './hosts/web';
import { main } from './main';
import { fromRoot, ROOT } from './paths';
import { run } from './run';

main(async () => {
  const { values } = parseArgs({ options: { web: { type: 'boolean' } } });
  const examples = fromRoot('examples');
  if (!values.web && which.sync('code', { nothrow: true })) {
    // On Windows `code` is a batch file, which only a shell can run.
    const shell = process.platform === 'win32';
    const args = [`--extensionDevelopmentPath=${ROOT}`, examples, fromRoot('examples', 'tour.tex')];
    run('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell });
    return;
  }
  const { url } = await startWebHost(examples);
  console.log(`\nOpen ${url} in a browser, then open tour.tex or tour.md.`);
  console.log('Edits stay in the browser. Ctrl+C stops the server.');
});

// Opens examples/ with the extension loaded. Usage: npm start [-- --web]
import { parseArgs } from 'node:util';
import which from 'which';
import { addressOf, startWebHost } from './hosts/web';
import { main } from './main';
import { fromRoot, ROOT } from './paths';
import { npm, run } from './run';

const TOUR = 'tour.tex';

/** In a terminal of a remote window, WSL or a container, `code` only talks to that window, and cannot load an extension. */
function hasDesktopCode(): boolean {
  const code = which.sync('code', { nothrow: true });
  const { VSCODE_IPC_HOOK_CLI, WSL_DISTRO_NAME } = process.env;
  return code !== null && !code.includes('remote-cli') && !VSCODE_IPC_HOOK_CLI && !WSL_DISTRO_NAME;
}

main(async () => {
  const { values } = parseArgs({ options: { web: { type: 'boolean' } } });
  const examples = fromRoot('examples');
  console.log('Building the extension.');
  npm(['run', '--silent', 'build']);
  if (!values.web && hasDesktopCode()) {
    console.log('Opening the tour in VS Code.');
    // On Windows `code` is a batch file, which only a shell can run.
    const shell = process.platform === 'win32';
    const args = [`--extensionDevelopmentPath=${ROOT}`, examples, fromRoot('examples', TOUR)];
    run('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell });
    return;
  }
  console.log('Starting VS Code for the Web.');
  const host = await startWebHost(examples);
  console.log(`\nOpen the tour in a browser:\n\n  ${addressOf(host, TOUR)}\n`);
  console.log('Edits stay in the browser. Ctrl+C stops the server.');
});

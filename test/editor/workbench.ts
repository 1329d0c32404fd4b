import path from 'node:path';
import { WORKSPACE } from '../../scripts/hosts/suite';
import { Workbench } from '../../scripts/hosts/workbench';
import { fromRoot } from '../../scripts/paths';

/** Gives a suite one VS Code, with a file open and unchanged before each test. A failure leaves a picture in out/. */
export function useWorkbench(use, file = 'sheet.tex') {
  let workbench;

  before(async () => {
    workbench = await Workbench.open(WORKSPACE, { width: 1300, height: 900 });
    // The web host saves by itself, which would carry one test's edits into the next.
    await workbench.command('File: Toggle Auto Save');
    use(workbench);
  });

  beforeEach(() => workbench.openFile(file));

  afterEach(async function () {
    if (this.currentTest.state === 'failed') {
      const name = `${this.currentTest.title.replace(/\W+/g, '-')}.png`;
      await workbench.page.screenshot({ path: path.join(fromRoot('out'), name) });
    }
    await workbench.page.locator('.part.statusbar').click();
    await workbench.openFile(file);
    await workbench.command('File: Revert File');
    await workbench.command('View: Close All Editors');
    await workbench.command('Notifications: Clear All Notifications');
  });

  after(() => workbench?.close());
}

import assert from 'node:assert/strict';
import { WORKSPACE } from '../../scripts/hosts/suite';
import { Workbench } from '../../scripts/hosts/workbench';

const STUCK = 'onmessage = () => { for (;;); };';
const SILENT = 'onmessage = () => {};';
const DYING = 'onmessage = () => { throw new Error("a fault in the worker"); };';

describe('a faulty worker', () => {
  let workbench, page;

  // No worker starts on this file until a command asks for one.
  beforeEach(async () => {
    ({ page } = workbench = await Workbench.open(WORKSPACE, { width: 1300, height: 900 }));
    await workbench.openFile('prose.md');
    await workbench.goTo(1, 35);
  });

  afterEach(() => workbench?.close());

  const toast = (text) => page.locator('.notification-toast', { hasText: text });

  function nextWorkerIs(body) {
    let served = 0;
    return page
      .context()
      .route('**/solver.js', (route) =>
        served++ === 0 ? route.fulfill({ body, contentType: 'text/javascript' }) : route.continue(),
      );
  }

  async function assertRecovers() {
    await workbench.openFile('sheet.tex');
    await workbench.goTo(9, 4);
    await workbench.command('Heaviside: Insert Particular Solution');
    await workbench.lines
      .getByText(/y_p\(x\)\s=\s5/)
      .first()
      .waitFor();
  }

  it('that is stuck shows progress, is cancelled without complaint, and is replaced', async () => {
    await nextWorkerIs(STUCK);
    await workbench.command('Heaviside: Insert General Solution');
    await toast('Solving…').getByRole('button', { name: 'Cancel' }).click();
    await toast('Solving…').waitFor({ state: 'hidden' });
    await assertRecovers();
    assert.equal(await toast(/too long|internal error/).count(), 0);
  });

  it('that dies is reported in the output channel, and is replaced', async () => {
    await nextWorkerIs(DYING);
    await workbench.command('Heaviside: Insert General Solution');
    await toast('internal error').getByRole('button', { name: 'Show Log' }).click();
    await page.locator('.part.panel .view-lines', { hasText: /a\sfault\sin\sthe\sworker/ }).waitFor();
    await assertRecovers();
  });

  it('that never ends its check holds up no hover, and can be cancelled', async () => {
    await nextWorkerIs(SILENT);
    await workbench.command('Heaviside: Check Answers in Document');
    await toast('Checking answers…').waitFor();
    await workbench.openFile('answers.tex');
    await workbench.goTo(1, 10);
    await workbench.hover();
    assert.equal(await page.locator('.squiggly-warning').count(), 0);
    await toast('Checking answers…').getByRole('button', { name: 'Cancel' }).click();
    await page.locator('.squiggly-warning').waitFor();
  });
});

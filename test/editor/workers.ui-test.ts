import assert from 'node:assert/strict';
import { WORKSPACE } from '../../scripts/hosts/suite';
import { Workbench } from '../../scripts/hosts/workbench';

describe('the workers', () => {
  let workbench, page, loaded;

  beforeEach(async () => {
    ({ page } = workbench = await Workbench.open(WORKSPACE, { width: 1300, height: 900 }));
    loaded = [];
    page
      .context()
      .on('request', (request) => loaded.push(...(request.url().match(/(solver|typesetter)(?=\.js)/g) ?? [])));
    await workbench.openFile('prose.md');
    await workbench.goTo(1, 35);
  });

  afterEach(() => workbench?.close());

  const told = (text) => page.locator('.notification-toast', { hasText: text }).waitFor();

  it('check no file that cannot hold an equation', async () => {
    await workbench.command('Heaviside: Insert General Solution');
    await told('No differential equation');
    assert.deepEqual(loaded, ['solver'], 'Only the command may start one.');
    await workbench.openFile('answers.tex');
    await page.locator('.squiggly-warning').waitFor();
    assert.deepEqual(loaded, ['solver', 'solver']);
  });

  it('seek no hover or action there, and serve hovers apart from checks', async () => {
    await workbench.command('Heaviside: Check Answers in Document');
    await told('0 verified');
    await workbench.command('Show or Focus Hover');
    await page.keyboard.press('ControlOrMeta+Period');
    await page.locator('.monaco-editor-overlaymessage, .action-widget').first().waitFor();
    await page.keyboard.press('Escape');
    assert.deepEqual(loaded, ['solver'], 'Only the command may start one.');
    await workbench.openFile('answers.tex');
    await workbench.goTo(1, 10);
    await workbench.hover();
    assert.deepEqual(loaded, ['solver', 'solver', 'typesetter']);
  });
});

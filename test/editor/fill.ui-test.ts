import assert from 'node:assert/strict';
import { useWorkbench } from './workbench';

describe('a solution sheet', () => {
  let workbench, page;
  useWorkbench((opened) => ({ page } = workbench = opened), 'exam.tex');

  const written = () => workbench.lines.getByText(/solution\sis/);

  it('is filled in one undo step, and lists what was left', async () => {
    await workbench.commandWith('Heaviside: Fill In Solutions', /3 empty solutions/, 'Answers');
    const toast = page.locator('.notification-toast', { hasText: 'Filled 2 solutions. 1 problem could not be done.' });
    await written().nth(1).waitFor();
    await toast.getByRole('button', { name: 'List Them' }).click();
    await page.locator('.quick-input-list-entry', { hasText: /line 5.*cannot solve this nonlinear/ }).click();
    await page
      .locator('.part.statusbar')
      .getByText(/^Ln 5,/)
      .waitFor();
    await page.keyboard.press('ControlOrMeta+Z');
    await written().first().waitFor({ state: 'detached' });
    assert.equal(await written().count(), 0);
  });

  it('takes the solution that meets the conditions from the key, with the cursor in the empty solution', async () => {
    await workbench.goTo(3, 1);
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.press('H');
    await workbench.lines.locator('.view-line', { hasText: /The\ssolution\sis\s\$y\(x\)\s=\s2e\^x\$\./ }).waitFor();
  });
});

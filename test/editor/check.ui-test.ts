import assert from 'node:assert/strict';
import { useWorkbench } from './workbench';

describe('answer checks, by keyboard and mouse', () => {
  let workbench, page;
  useWorkbench((opened) => ({ page } = workbench = opened), 'answers.tex');

  it('mend an answer from the light bulb', async () => {
    const underline = page.locator('.squiggly-warning');
    await underline.waitFor();
    await workbench.goTo(3, 30);
    await (await workbench.lightBulb()).getByText('Replace with the right particular solution').waitFor();
    await page.keyboard.press('Enter');
    await workbench.lines
      .getByText(/y_p\s=\s5/)
      .first()
      .waitFor();
    await underline.waitFor({ state: 'detached' });
  });

  it('give the three counts, and lead to the problems', async () => {
    await workbench.command('Heaviside: Check Answers in Document');
    const toast = page.locator('.notification-toast', { hasText: '1 verified, 1 wrong, 0 not checked' });
    await toast.getByRole('button', { name: 'Show Problems' }).click();
    await page.locator('.markers-panel').getByText('wrong-solution').first().waitFor();
  });

  it("open the equation's steps from a verified answer", async () => {
    await workbench.goTo(8, 30);
    const hover = await workbench.hover();
    assert.match(await hover.textContent(), /Verified/);
    await hover.getByText(/Show\ssteps/).click();
    await workbench.preview.getByRole('button', { name: 'answers.tex, line 6' }).waitFor();
  });

  it('list those that were not checked, and go to one', async () => {
    await workbench.openFile('answers.tex');
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText('We try $y_p = Ae^{2x}$.\n');
    await workbench.command('Heaviside: Check Answers in Document');
    await page.locator('.notification-toast').getByRole('button', { name: 'List Unchecked' }).click();
    await page.locator('.quick-input-list').getByText('it may be a guess').click();
    await page.locator('.statusbar').getByText('Ln 9, Col 22 (13 selected)').waitFor();
  });
});

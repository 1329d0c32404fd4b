import assert from 'node:assert/strict';
import { useWorkbench } from './workbench';

describe('answer checks, by keyboard and mouse', () => {
  let workbench, page;
  useWorkbench((opened) => ({ page } = workbench = opened), 'answers.tex');

  const ticks = () =>
    page.evaluate(
      () =>
        [...document.querySelectorAll('.view-line span')].filter(
          (span) => getComputedStyle(span, '::after').content === '"✓"',
        ).length,
    );
  const untilTicks = async (count) => {
    for (let tries = 0; tries < 100 && (await ticks()) !== count; tries++) await page.waitForTimeout(100);
    assert.equal(await ticks(), count);
  };

  it('tick a verified answer for as long as it is right', async () => {
    await untilTicks(1);
    await workbench.goTo(8, 33);
    await page.keyboard.type('2');
    await untilTicks(0);
    await page.keyboard.press('Backspace');
    await untilTicks(1);
  });

  it('show no tick where the setting turns them off', async () => {
    await untilTicks(1);
    await workbench.toggleSetting('heaviside.check.ticks');
    await workbench.openFile('answers.tex');
    await page.locator('.squiggly-warning').waitFor();
    await untilTicks(0);
    await workbench.toggleSetting('heaviside.check.ticks');
    await workbench.openFile('answers.tex');
    await untilTicks(1);
  });

  it('mend an answer from the light bulb', async () => {
    const underline = page.locator('.squiggly-warning');
    await underline.waitFor();
    await workbench.goTo(3, 33);
    await (await workbench.lightBulb()).getByText('Change 4 to 5').waitFor();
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
    await hover.getByText(/Show\sderivation/).click();
    await workbench.preview.getByRole('button', { name: 'answers.tex, line 6' }).waitFor();
  });

  it('list those that were not checked, and go to one', async () => {
    await workbench.openFile('answers.tex');
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText('We try $y_p = Ae^{2x}$.\n');
    await workbench.command('Heaviside: Check Answers in Document');
    await page.locator('.notification-toast').getByRole('button', { name: 'List Unchecked' }).click();
    await page.locator('.quick-input-list').getByText('as a guess').click();
    await page.locator('.statusbar').getByText('Ln 9, Col 22 (13 selected)').waitFor();
  });
});

import assert from 'node:assert/strict';
import { useWorkbench } from './workbench';

describe('the editor, by keyboard and mouse', () => {
  let workbench, page;
  useWorkbench((opened) => ({ page } = workbench = opened));

  const shows = (text) => workbench.lines.getByText(text).first().waitFor();
  const INSERTED = /5\$\s\$\\Rightarrow\sy_p\(x\)\s=\s5\$/;

  it('inserts from the palette', async () => {
    await workbench.goTo(9, 4);
    await workbench.command('Heaviside: Insert Particular Solution');
    await shows(INSERTED);
  });

  it('inserts by its key', async () => {
    await workbench.goTo(9, 4);
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.press('H');
    await shows(INSERTED);
  });

  it('inserts from the context menu', async () => {
    await workbench.goTo(9, 4);
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menuitem', { name: 'Heaviside' }).hover();
    await page.getByRole('menuitem', { name: 'Insert Particular Solution' }).click({ delay: 200 });
    await shows(INSERTED);
  });

  it('inserts from the light bulb', async () => {
    await workbench.goTo(9, 4);
    await workbench.lightBulb();
    await page.keyboard.press('Enter');
    await shows(INSERTED);
  });

  it('shows images in the hover, and inserts from its link', async () => {
    await workbench.goTo(9, 4);
    const hover = await workbench.hover();
    const widths = await hover
      .locator('img')
      .evaluateAll((images) => Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))));
    assert.ok(widths.length >= 3 && widths.every((width) => width > 20), String(widths));
    await hover.locator('p', { hasText: 'Particular solution' }).getByText('Insert', { exact: true }).click();
    await shows(INSERTED);
  });

  it('shows an ordinary hover without a scroll bar', async () => {
    for (const line of [1, 3, 15]) {
      await workbench.goTo(line, 4);
      const content = (await workbench.hover()).locator('.monaco-hover-content');
      await content.locator('img').evaluateAll((images) => Promise.all(images.map((image) => image.decode())));
      assert.ok(await content.evaluate((node) => node.scrollHeight <= node.clientHeight + 1), `line ${line}`);
      await page.keyboard.press('Escape');
    }
  });

  it('opens the preview from the hover, and puts the hover away', async () => {
    await workbench.goTo(9, 4);
    const hover = await workbench.hover();
    await hover.getByText(/Show\sderivation/).click();
    await workbench.preview.getByText('sheet.tex, line 9').first().waitFor();
    await hover.waitFor({ state: 'hidden' });
  });

  it("makes no link or element of a formula's text in the hover", async () => {
    await workbench.goTo(11, 4);
    const hover = await workbench.hover();
    const links = await hover.locator('a[data-href]').evaluateAll((all) => all.map((link) => link.dataset.href));
    assert.ok(links.length > 0);
    for (const link of links) assert.match(link, /^command:heaviside\./);
    assert.equal(await hover.locator('img:not([src^="data:image/svg"])').count(), 0);
  });

  it('asks what to copy', async () => {
    await workbench.goTo(1, 4);
    await workbench.command('Heaviside: Copy Solution…');
    await page.locator('.quick-input-list-entry', { hasText: /Particular.*SymPy/ }).click();
    await page.getByText('Copied as SymPy').first().waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), 'exp(2*x)');
  });

  it('names the cause and the place of a refusal, and goes there', async () => {
    await workbench.goTo(5, 3);
    await workbench.command('Heaviside: Insert General Solution');
    const toast = page.locator('.notification-toast', { hasText: /Line 5, column 7: .*not linear/i });
    await toast.getByRole('button', { name: 'Go There' }).click();
    await page.locator('.part.statusbar').getByText('Ln 5, Col 10 (3 selected)').waitFor();
    assert.equal(await page.locator('.tab.dirty').count(), 0);
  });

  it("makes no link of a formula's text in a refusal", async () => {
    await workbench.goTo(13, 4);
    await workbench.command('Heaviside: Insert General Solution');
    const message = page.locator('.notification-list-item-message', { hasText: 'Line 13' });
    await message.waitFor();
    assert.equal(await message.locator('a, b').count(), 0);
  });
});

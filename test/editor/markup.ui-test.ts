import assert from 'node:assert/strict';
import { useWorkbench } from './workbench';

describe('markup in a macro', () => {
  let workbench, preview;
  useWorkbench((opened) => ({ preview } = workbench = opened), 'markup.tex');

  for (const [where, line] of [
    ['in a name', 6],
    ['in words', 8],
  ]) {
    it(`makes no link or element in the hover or the preview, ${where}`, async () => {
      await workbench.goTo(line, 4);
      const hover = await workbench.hover();
      const links = await hover.locator('a').evaluateAll((all) => all.map((link) => link.dataset.href));
      for (const link of links) assert.match(link, /^command:heaviside\./);
      const pictures = await hover.locator('img').evaluateAll((all) => all.map(({ src }) => src));
      assert.ok(pictures.length > 0);
      for (const picture of pictures) {
        assert.match(picture, /^data:image\/svg\+xml;base64,/);
        assert.doesNotMatch(atob(picture.split(',')[1]), /<(a|img|image|script|foreignObject)\b/);
      }
      await hover.getByText(/Show\sderivation/).click();
      await preview.locator('#graph').waitFor();
      assert.equal(await preview.locator('body').locator('a, img, [href]').count(), 0);
    });
  }

  it("makes no link or element in the preview's refusal", async () => {
    await workbench.goTo(6, 4);
    await workbench.command('Heaviside: Show Derivation');
    await preview.locator('.answer').first().waitFor();
    await workbench.goTo(6, 11);
    await workbench.page.keyboard.insertText('\\referred + ');
    await preview.locator('.notice', { hasText: '\\href' }).waitFor();
    assert.equal(await preview.locator('a, b, img').count(), 0);
  });
});

import assert from 'node:assert/strict';
import manifest from '../../package.json';
import { useWorkbench } from './workbench';

const [{ title, steps }] = manifest.contributes.walkthroughs;

describe('the walkthrough', () => {
  let workbench, page;
  useWorkbench((opened) => ({ page } = workbench = opened), 'prose.md');

  it('shows a picture at each step, and opens a sample beside it that has a wrong answer to find', async () => {
    await workbench.commandWith('Welcome: Open Walkthrough...', /walkthrough/i, title);
    for (const step of steps.toReversed()) {
      await page.locator('.getting-started-step', { hasText: step.title }).locator('h3').click();
      const picture = page.getByAltText(step.media.altText);
      assert.ok((await picture.evaluate((image) => image.decode().then(() => image.naturalWidth))) > 0);
    }
    await page.getByText('Open a LaTeX Sample').click();
    await workbench.lines.getByText('documentclass').waitFor();
    await page.locator('.part.statusbar [aria-label*="Warnings: 1"]').first().waitFor();
    assert.equal(await page.locator('.editor-group-container').count(), 2);
    await workbench.command('View: Revert and Close Editor');
  });
});

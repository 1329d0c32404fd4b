// Writes the pictures of the README and the walkthrough, from the real extension on examples/tour.tex.
import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { Workbench } from './hosts/workbench';
import { main } from './main';
import { fromRoot } from './paths';

/** In pixels. The walkthrough shrinks a taller picture until it cannot be read. */
const DETAIL_HEIGHT = 560;

main(async () => {
  const workbench = await Workbench.open(fromRoot('examples'), { width: 800, height: 560 }, 1.5);
  const { page, preview } = workbench;
  const shoot = (name: string) =>
    page.locator('.part.editor').screenshot({ path: fromRoot('media', 'screenshots', `${name}.png`) });
  const detail = async (name: string, part: Locator, margin = 0) => {
    const box = await part.boundingBox();
    if (!box) throw new Error(`There is nothing to show for ${name}.`);
    const clip = {
      x: box.x - margin,
      y: box.y - margin,
      width: box.width + 2 * margin,
      height: Math.min(box.height + 2 * margin, DETAIL_HEIGHT),
    };
    await page.screenshot({ path: fromRoot('media', 'walkthrough', `${name}.png`), clip });
  };
  const goToText = async (text: string) => {
    const lines = readFileSync(fromRoot('examples', 'tour.tex'), 'utf8').split('\n');
    const index = lines.findIndex((line) => line.includes(text));
    await page.locator('.tab', { hasText: 'tour.tex' }).click();
    await workbench.goTo(index + 1, (lines[index]?.indexOf(text) ?? 0) + 4);
  };
  const settle = async () => {
    await preview.locator('.plot:not([aria-busy])').waitFor();
    await preview.locator('body').evaluate(async () => void (await document.fonts.ready));
    await page.mouse.move(0, 0);
  };
  try {
    await workbench.openFile('tour.tex');
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    await workbench.command('View: Toggle Minimap');

    await workbench.setTheme('Dark Modern');
    await goToText("y'' + 4y");
    await detail('solve', await workbench.hover());
    await shoot('hover');
    await page.keyboard.press('Escape');
    await detail('insert', await workbench.lightBulb());
    await page.keyboard.press('Escape');

    await page.setViewportSize({ width: 1340, height: 980 });
    await workbench.setTheme('Light Modern');
    await workbench.command('Heaviside: Show Derivation');
    await preview.locator('.step').first().waitFor();
    await settle();
    await shoot('preview');
    await detail('steps', preview.locator('.working'), 12);

    await goToText(String.raw`\ddot{x} + \omega_0^2 x`);
    await preview.locator('#value-omega').fill('0.9');
    await preview.locator('#forcing').click();
    await preview.locator('.sliders').evaluate((sliders) => {
      sliders.scrollIntoView({ block: 'end' });
      scrollBy(0, 20);
    });
    await settle();
    await detail('plot', preview.locator('.plot'), 12);

    await goToText(String.raw`\ddot{\theta} +`);
    await preview.locator('#phase .mark.diamond').first().waitFor();
    await settle();
    await shoot('phase');

    await page.locator('.tab', { hasText: 'Derivation' }).click({ button: 'middle' });
    await page.setViewportSize({ width: 1090, height: 560 });
    await workbench.setTheme('Dark Modern');
    await goToText('= e^{3x}');
    await page.locator('.squiggly-warning').first().waitFor();
    await workbench.command('Go to Next Problem (Error, Warning, Info)');
    await page.locator('.marker-widget', { hasText: 'the equation on line' }).waitFor();
    await shoot('check');
    await detail('check', page.locator('.editor-instance'));
  } finally {
    await workbench.close();
  }
});

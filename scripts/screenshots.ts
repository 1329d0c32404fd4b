// Writes the README's pictures, from the real extension on examples/tour.tex.
import { Workbench } from './hosts/workbench';
import { main } from './main';
import { fromRoot } from './paths';

main(async () => {
  const workbench = await Workbench.open(fromRoot('examples'), { width: 800, height: 560 }, 1.5);
  const { page, preview } = workbench;
  const shoot = (name: string) =>
    page.locator('.part.editor').screenshot({ path: fromRoot('media', 'screenshots', `${name}.png`) });
  try {
    await workbench.openFile('tour.tex');
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    await workbench.command('View: Toggle Minimap');

    await workbench.setTheme('Dark Modern');
    await workbench.goTo(20, 6);
    await workbench.hover();
    await shoot('hover');
    await page.keyboard.press('Escape');

    await page.setViewportSize({ width: 1340, height: 980 });
    await workbench.setTheme('Light Modern');
    await workbench.command('Heaviside: Show Derivation');
    await preview.locator('.step').first().waitFor();
    await preview.locator('body').evaluate(async () => void (await document.fonts.ready));
    await shoot('preview');
  } finally {
    await workbench.close();
  }
});

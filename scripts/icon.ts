// Writes media/icon.png from media/icon.svg, because a manifest's icon may not be an SVG.
import { pathToFileURL } from 'node:url';
import { launchBrowser } from './hosts/browser';
import { main } from './main';
import { fromRoot } from './paths';

main(async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(fromRoot('media', 'icon.svg')).href);
    await page.locator('svg').screenshot({ path: fromRoot('media', 'icon.png'), omitBackground: true });
  } finally {
    await browser.close();
  }
});

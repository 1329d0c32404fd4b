// Drags a slider in the preview of a real VS Code, and times each step from the input to the new picture.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Workbench } from '../../scripts/hosts/workbench';
import type { Figure } from './measure';
import { DRAGGED } from '../plots';
import { median } from '../timing';

/** Runs in the page. The first steps warm the worker up, and are left out. */
const DRAG = `async (thumb) => {
  const plot = thumb.closest('.plot');
  const times = [];
  thumb.dispatchEvent(new Event('pointerdown'));
  for (let step = 0; step < 100; step++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    thumb.value = String(0.5 + step / 100);
    thumb.dispatchEvent(new Event('input'));
    await new Promise((done) => new MutationObserver((_, own) => plot.hasAttribute('aria-busy') || done(own.disconnect())).observe(plot, { attributes: true }));
    times.push(performance.now() - start);
  }
  thumb.dispatchEvent(new Event('pointerup'));
  return times.slice(30);
}`;

export async function measureDrags(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'heaviside-'));
  writeFileSync(join(folder, 'drags.tex'), DRAGGED.map(([, source]) => `$${source}$ \\section{}`).join('\n'));
  const workbench = await Workbench.open(folder, { width: 1300, height: 900 });
  try {
    const { page, preview } = workbench;
    const figures: Figure[] = [];
    await workbench.openFile('drags.tex');
    for (const [index, [name, , slider]] of DRAGGED.entries()) {
      await page.locator('.tab', { hasText: 'drags.tex' }).click();
      await workbench.goTo(index + 1, 4);
      await workbench.command('Heaviside: Show Derivation');
      await preview.getByRole('button', { name: `drags.tex, line ${index + 1}` }).waitFor();
      const thumb = preview.locator(`.plot:not([aria-busy]) #slider-${slider}`);
      await thumb.scrollIntoViewIfNeeded();
      const times = await thumb.evaluate(new Function(`return ${DRAG}`)() as (node: Element) => Promise<number[]>);
      figures.push([`A step of a slider, to the new picture: ${name}`, median(times), 'ms']);
    }
    return figures;
  } finally {
    await workbench.close();
    rmSync(folder, { recursive: true });
  }
}

import assert from 'node:assert/strict';
import { useWorkbench } from '../editor/workbench';

const [OSCILLATOR, FAMILY, BOUNDARY, SYSTEM] = [3, 5, 7, 9];
const [RICCATI, PENDULUM, CIRCUIT] = [11, 13, 15];

describe('the plot', () => {
  let workbench, page, preview;
  useWorkbench((opened) => ({ page, preview } = workbench = opened), 'plots.tex');

  const button = (name) => preview.getByRole('button', { name, exact: true });
  const settled = () => preview.locator('.plot:not([aria-busy]) #graph svg').waitFor();
  const numberIn = (text) => Number(text.replace('−', '-'));
  const readout = async (id = 'graph') => (await preview.locator(`#${id} .readout b`).allTextContents()).map(numberIn);
  const ticks = async (axis) => (await preview.locator(`#graph .axis.${axis} text`).allTextContents()).map(numberIn);

  async function openAt(line) {
    await workbench.goTo(line, 8);
    await workbench.command('Heaviside: Show Derivation');
    await settled();
    await preview.locator('.plot').evaluate((plot) => plot.scrollIntoView());
  }

  async function type(name, value) {
    await preview.locator(`#value-${name}`).fill(String(value));
    await page.keyboard.press('Enter');
    await settled();
  }

  async function resized(width, body) {
    await page.setViewportSize({ width, height: 900 });
    try {
      await body();
    } finally {
      await page.setViewportSize({ width: 1300, height: 900 });
    }
  }

  const ends = (id) =>
    preview.locator(`input[id^="${id}-"]`).evaluateAll((boxes) => boxes.map((box) => box.valueAsNumber));

  async function setEnd(id, value) {
    await preview.locator(`#${id}`).fill(String(value));
    await page.keyboard.press('Enter');
    await settled();
  }

  /** Saves by the dialog's own suggestion, and reads the file back through an editor. */
  async function saved(name, file) {
    await button(`Save SVG: ${name}`).click();
    const dialog = page.locator('.quick-input-widget');
    await dialog.getByRole('button', { name: 'OK' }).click();
    await page.getByText(`Saved ${file}`).first().waitFor();
    await page.locator('.tab', { hasText: 'plots.tex' }).click();
    await page.locator('.explorer-item').getByText(file, { exact: true }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Open With...' }).click({ delay: 200 });
    await workbench.choose('Text Editor');
    await page.locator(`.monaco-editor[data-uri$="/${file}"] .view-lines`).click();
    return allText();
  }

  async function allText() {
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('ControlOrMeta+C');
    return page.evaluate(() => navigator.clipboard.readText());
  }

  it('has labelled axes, a legend, typeset sliders and what the answer assumes', async () => {
    await openAt(OSCILLATOR);
    assert.deepEqual(await preview.locator('#graph .axis-label').allTextContents(), ['t', 'x']);
    assert.deepEqual(await preview.locator('.graph .legend li').allTextContents(), [
      'Solution that meets the conditions',
    ]);
    const labels = await preview.locator('.slider annotation').allTextContents();
    assert.deepEqual(labels.sort(), ['F', '\\omega', '\\omega_0']);
    assert.match(await preview.locator('.remark').first().textContent(), /Assuming/);
  });

  it('shows resonance as ω is dragged through ω₀, on an axis that holds still', async () => {
    await openAt(OSCILLATOR);
    const range = await ticks('across');
    const track = preview.locator('#slider-omega');
    const { x, y, width, height } = await track.boundingBox();
    const heights = new Map();
    await page.mouse.move(x + 0.14 * width, y + height / 2);
    await page.mouse.down();
    for (let pixel = 0.14 * width; pixel < 0.34 * width; pixel++) {
      await page.mouse.move(x + pixel, y + height / 2);
      await settled();
      assert.deepEqual(await ticks('across'), range);
      assert.equal(await preview.locator('#value-omega').inputValue(), await track.inputValue());
      heights.set(Number(await track.inputValue()), Math.max(...(await ticks('up'))));
    }
    await page.mouse.up();
    await settled();
    assert.notDeepEqual(await ticks('across'), range);

    const omegas = [...heights.keys()];
    const near = omegas.filter((omega) => Math.abs(omega - 1) <= 0.03).map((omega) => heights.get(omega));
    assert.ok(omegas[0] < 0.7 && omegas.at(-1) > 1.4 && near.length > 0, String(omegas));
    assert.ok(Math.min(...near) >= 4 * Math.max(heights.get(omegas[0]), heights.get(omegas.at(-1))));
    // No solution passes t/(ω + ω₀) by much, so anything larger would be rounding.
    assert.ok(Math.max(...heights.values()) < range.at(-1));
  });

  it('draws t sin t / 2 at exact resonance, and reads it out by keyboard', async () => {
    await openAt(OSCILLATOR);
    await type('omega', 1);
    await preview.locator('#graph').focus();
    let before = -1;
    for (const key of ['Home', 'ArrowRight', 'Shift+ArrowRight', 'PageUp', 'End']) {
      await page.keyboard.press(key);
      const [t, x] = await readout();
      assert.ok(t > before && Math.abs(x - (t * Math.sin(t)) / 2) < 0.01, `x(${t}) = ${x}`);
      before = t;
    }
  });

  it('ends on the last of many quick changes', async () => {
    await openAt(FAMILY);
    await preview.locator('#slider-c_1').evaluate((track) => {
      for (let value = -500; value <= 300; value++) {
        track.value = String(value / 100);
        track.dispatchEvent(new Event('input'));
      }
    });
    await settled();
    await preview.locator('#graph').focus();
    assert.deepEqual(await readout(), [0, 2, 5]);
  });

  it('reads out under the pointer, with the forcing on request', async () => {
    await openAt(FAMILY);
    assert.equal(await preview.locator('.trace.forcing').count(), 0);
    await button('Right-hand side').click();
    await preview.locator('.legend li', { hasText: 'Right-hand side' }).waitFor();
    await preview.locator('#graph').hover();
    const [x, particular, chosen, forcing] = await readout();
    assert.ok(x > 1 && Math.abs(chosen - 2 - Math.exp(-x)) < 0.002);
    assert.deepEqual([particular, forcing], [2, 2]);
    await button('Right-hand side').hover();
    assert.deepEqual(await readout(), []);
  });

  it('says when the values leave no solution, and keeps the sliders in their place', async () => {
    await openAt(BOUNDARY);
    await type('a', 1);
    const place = await preview.locator('#slider-a').boundingBox();
    await type('a', 2);
    assert.match(await preview.locator('.graph > .note').textContent(), /No solution/);
    assert.deepEqual(await preview.locator('#slider-a').boundingBox(), place);
    assert.ok(await button('Save SVG: Plot').isDisabled());
  });

  it('keeps its values through an edit and a reload, until they are reset', async () => {
    await openAt(FAMILY);
    await type('c_1', 3);
    await page.locator('.tab', { hasText: 'plots.tex' }).click();
    await workbench.goTo(FAMILY, 14);
    await page.keyboard.type('0');
    await preview.locator('.problem annotation', { hasText: '20' }).waitFor({ state: 'attached' });
    await settled();
    await preview.locator('#graph').focus();
    assert.deepEqual(await readout(), [0, 20, 23]);
    await page.locator('.tab', { hasText: 'plots.tex' }).click();
    await workbench.command('File: Revert File');
    await Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    await settled();
    assert.equal(await preview.locator('#value-c_1').inputValue(), '3');
    await button('Reset').click();
    await settled();
    assert.equal(await preview.locator('#value-c_1').inputValue(), '1');
  });

  it('is hidden with the answer in practice, and can be folded away', async () => {
    await openAt(FAMILY);
    await button('Practice').click();
    assert.equal(await preview.locator('.plot').count(), 0);
    await button('Show everything').click();
    await settled();
    await button('Plot').click();
    assert.equal(await preview.locator('#graph').isVisible(), false);
  });

  it('inserts pgfplots code and its package, in one undo step', async () => {
    await openAt(FAMILY);
    const text = async () => {
      await page.locator('.tab', { hasText: 'plots.tex' }).click();
      return allText();
    };
    const before = await text();
    await workbench.goTo(FAMILY, 8);
    await type('c_1', 3);
    await button('Insert pgfplots: Plot').click();
    await workbench.lines.getByText('tikzpicture').first().waitFor();
    assert.match(await text(), /usepackage\{pgfplots\}[^]*begin\{document\}[^]*y = 2 \\\][^]*3\*exp\(-x\)[^]*boundary/);
    await page.keyboard.press('ControlOrMeta+Z');
    assert.equal(await text(), before);
  });

  it('saves an SVG that stands alone', async () => {
    await openAt(OSCILLATOR);
    const svg = await saved('Plot', 'plots-plot.svg');
    assert.doesNotMatch(svg, /var\(|<style|<script|href=/);
    assert.match(svg, /Solution that meets the conditions[^]*ω = 0\.8/);
    const width = await page.evaluate(async (text) => {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
      await image.decode();
      return image.naturalWidth;
    }, svg);
    assert.equal(width, 640);
  });

  it('keeps a value that is typed, and gives it a logarithmic slider', async () => {
    await openAt(CIRCUIT);
    await type('R', 47);
    await type('C', 1e-6);
    assert.equal(await preview.locator('#value-C').inputValue(), '0.000001');
    assert.ok((await ticks('across')).at(-1) < 1e-3);
    await preview.locator('#slider-R').press('End');
    assert.equal(await preview.locator('#value-R').inputValue(), '10000');
  });

  it('opens from the hover of an equation with no closed form, and starts a solution at a click', async () => {
    await workbench.goTo(RICCATI, 12);
    await (await workbench.hover(/Show\splot/)).getByText(/Show\splot/).click();
    await settled();
    await preview.locator('.legend li', { hasText: 'Solution that meets the conditions (numerical)' }).waitFor();
    assert.ok((await preview.locator('#graph .field').getAttribute('d')).match(/M/g).length > 200);
    await preview.locator('#graph').click({ position: { x: 200, y: 90 } });
    await preview.locator('#graph .trace.picked').waitFor();
    await button('Reset view: Plot').click();
    await preview.locator('#graph .trace.picked').waitFor({ state: 'detached' });
  });

  it('pans and zooms by mouse and keyboard, and inserts the ranges that are typed', async () => {
    await openAt(RICCATI);
    const graph = preview.locator('#graph');
    const across = async () => {
      await settled();
      const [from, to] = await ends('graph');
      return { from, length: to - from };
    };
    const first = await across();
    await graph.press('+');
    assert.ok(Math.abs((await across()).length / first.length - 0.8) < 0.02);
    await graph.press('0');
    assert.deepEqual(await across(), first);
    await graph.press('Control+ArrowRight');
    assert.ok(Math.abs((await across()).from - first.from - 0.1 * first.length) < 0.05);
    await graph.press('0');
    assert.deepEqual(await across(), first);
    const { x, y } = await graph.boundingBox();
    await page.mouse.move(x + 150, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + 250, y + 100, { steps: 4 });
    await page.mouse.up();
    assert.ok((await across()).from < first.from - 0.1 * first.length);
    await page.keyboard.down('Control');
    await page.mouse.wheel(0, 100);
    await page.keyboard.up('Control');
    await preview.locator('#graph-x-from').evaluate(async (box, least) => {
      while (box.parentNode.lastChild.valueAsNumber - box.valueAsNumber < least)
        await new Promise(requestAnimationFrame);
    }, 1.2 * first.length);
    assert.equal(await preview.locator('.trace.picked').count(), 0);

    await setEnd('graph-x-from', -2);
    await setEnd('graph-x-to', 7.25);
    await button('Insert pgfplots: Plot').click();
    await workbench.lines.getByText('tikzpicture').first().waitFor();
    await page.locator('.tab', { hasText: 'plots.tex' }).click();
    assert.match(await allText(), /xmin=-2, xmax=7\.25/);
  });

  it('leads with the phase portrait of the pendulum, and has nullclines on request', async () => {
    await openAt(PENDULUM);
    assert.equal(await preview.locator('#plot-body > :first-child').getAttribute('class'), 'plane');
    assert.equal(await preview.locator('#phase .mark.diamond').count(), 2);
    await button('Nullclines').click();
    await preview.locator('#phase .trace.nullcline').first().waitFor({ state: 'attached' });
  });

  it('saves a picture beside a Markdown file and links to it, and overwrites none', async () => {
    await workbench.openFile('notes.md');
    await openAt(1);
    for (const name of ['notes-plot', 'notes-plot-2']) {
      await button('Insert picture: Plot').click();
      await page.locator('.explorer-item').getByText(`${name}.svg`, { exact: true }).waitFor();
      await workbench.lines
        .getByText(/against/)
        .nth(Number(name.endsWith('2')))
        .waitFor();
    }
    await page.locator('.tab', { hasText: 'notes.md' }).click();
    assert.equal(new Set((await allText()).match(/!\[y against x\]\(notes-plot[-\d]*\.svg\)/g)).size, 2);
    await workbench.command('File: Revert File');
  });

  it('draws and saves a phase plane, with the direction of travel', async () => {
    await openAt(SYSTEM);
    const strokes = await preview
      .locator('#graph .curve')
      .evaluateAll((all) => all.map((path) => getComputedStyle(path).stroke));
    assert.equal(new Set(strokes).size, 2);

    const turns = await preview.locator('#phase .trace.main').evaluate((trace) => {
      const { x, y, width, height } = trace.querySelector('.curve').getBBox();
      return [...trace.querySelectorAll('.arrow')].map((arrow) => {
        const { a, b, e, f } = arrow.transform.baseVal.consolidate().matrix;
        return Math.sign(a * (f - y - height / 2) - b * (e - x - width / 2));
      });
    });
    assert.ok(turns.length > 1 && turns.every((turn) => turn === 1), 'The circle is travelled anticlockwise.');
    assert.match(
      await saved('Phase plot', 'plots-phase.svg'),
      /y against x[^]*class="field"[^]*class="arrow"[^]*Centre/,
    );
  });

  it("inserts a system's phase plane", async () => {
    await openAt(SYSTEM);
    await preview.locator('#phase .arrow').first().waitFor();
    await preview.locator('#phase').press('PageUp');
    const [t, x, y] = await readout('phase');
    assert.ok(t > 0 && Math.hypot(x - Math.cos(t), y - Math.sin(t)) < 0.01);
    await button('Insert pgfplots: Phase plot').click();
    await workbench.lines.getByText('tikzpicture').first().waitFor();
    await page.locator('.tab', { hasText: 'plots.tex' }).click();
    assert.match(await allText(), /xlabel=\{\$x\$\}, ylabel=\{\$y\$\}/);
  });

  it('fits a narrow column', async () => {
    await openAt(OSCILLATOR);
    await resized(800, async () => {
      await preview.locator('#graph').evaluate(async (surface) => {
        while (surface.querySelector('svg').getAttribute('width') > 300) await new Promise(requestAnimationFrame);
      });
      await preview.locator('#graph').press('End');
      assert.ok(await preview.locator('html').evaluate((html) => html.scrollWidth <= html.clientWidth));
      assert.ok((await ticks('across')).length >= 2);
    });
  });

  it('stands out from the background in each kind of theme', async () => {
    await openAt(FAMILY);
    const lightness = (colour) =>
      colour
        .match(/[\d.]+/g)
        .slice(0, 3)
        .reduce((sum, part) => sum + part / 765, 0);
    for (const [theme, kind] of [
      ['Dark High Contrast', 'vscode-high-contrast'],
      ['Light High Contrast', 'vscode-high-contrast-light'],
      ['Dark Modern', 'vscode-dark'],
      ['Light Modern', 'vscode-light'],
    ]) {
      await page.locator('.tab', { hasText: 'plots.tex' }).click();
      await workbench.setTheme(theme);
      const [background, ...inks] = await preview
        .locator(`body[data-vscode-theme-kind=${kind}]`)
        .evaluate((body) => [
          getComputedStyle(body).backgroundColor,
          getComputedStyle(body.querySelector('.tick text')).fill,
          ...[...body.querySelectorAll('.curve')].map((path) => getComputedStyle(path).stroke),
        ]);
      for (const ink of inks) assert.ok(Math.abs(lightness(ink) - lightness(background)) > 0.3, `${theme}: ${ink}`);
    }
  });
});

import assert from 'node:assert/strict';
import { useWorkbench } from '../editor/workbench';

describe('the preview', () => {
  let workbench, page, preview;
  useWorkbench((opened) => ({ page, preview } = workbench = opened));

  const button = (name) => preview.getByRole('button', { name }).first();
  const formula = (within, latex) =>
    preview.locator(`${within} annotation`, { hasText: latex }).first().waitFor({ state: 'attached' });

  async function openAt(line) {
    await workbench.goTo(line, 4);
    await workbench.command('Heaviside: Show Derivation');
    await button(`sheet.tex, line ${line}`).waitFor();
  }

  async function moveTo(line, column) {
    await page.locator('.tab', { hasText: 'sheet.tex' }).click();
    await workbench.goTo(line, column);
  }

  it('typesets the answer, then the steps, in its own fonts and with MathML', async () => {
    const complaints = [];
    page.on(
      'console',
      (message) => /Content Security Policy.*nonce|style-src/.test(message.text()) && complaints.push(message.text()),
    );
    await openAt(1);
    await formula('.answers', /= e\^\{2x\}/);
    const top = async (selector) => (await preview.locator(selector).first().boundingBox()).y;
    assert.ok((await top('.answers')) < (await top('.step')));
    assert.ok((await preview.locator('.step math').count()) > 0);
    assert.equal(await preview.locator('code').count(), 0);
    const fonts = await preview
      .locator('body')
      .evaluate(() => document.fonts.load('italic 1em KaTeX_Math').then((all) => all.length));
    assert.ok(fonts > 0);
    assert.deepEqual(complaints, []);
  });

  const isInView = (selector) =>
    preview
      .locator(selector)
      .first()
      .evaluate((node) => {
        const { top, bottom } = node.getBoundingClientRect();
        return top >= 0 && Math.min(bottom, top + 40) <= innerHeight;
      });

  it('starts the derivation on the first screen, also under a long answer', async () => {
    for (const line of [3, 15]) {
      await openAt(line);
      await preview.locator('.chart svg .curve').first().waitFor({ state: 'attached' });
      assert.ok(await isInView('.step'), `line ${line}`);
    }
  });

  it('jumps to the plot and back, and keeps its bar in view', async () => {
    await openAt(3);
    await preview.locator('.chart svg .curve').first().waitFor({ state: 'attached' });
    assert.equal(await isInView('.plot'), false);
    await button('Go to the plot').click();
    assert.deepEqual(
      [await isInView('.plot'), await isInView('.toolbar'), await isInView('.working')],
      [true, true, false],
    );
    await button('Go to the derivation').click();
    assert.ok(await isInView('.working'));
  });

  it("opens from the button in the editor's title bar", async () => {
    await workbench.goTo(9, 4);
    await page.locator('.editor-actions').getByRole('button', { name: 'Show Derivation' }).click();
    await button('sheet.tex, line 9').waitFor();
  });

  it('catches up with the cursor when it is unpinned', async () => {
    await openAt(9);
    await button('Pin').click();
    await preview.locator('#pin[aria-pressed=true]').waitFor();
    await moveTo(1, 4);
    await button('Pin').click();
    await button('sheet.tex, line 1').waitFor();
  });

  it('has the hover give a hint in place of the answer during practice', async () => {
    await openAt(1);
    const hoverText = async () => {
      await moveTo(1, 4);
      const text = await (await workbench.hover()).innerText();
      await page.keyboard.press('Escape');
      return text;
    };
    await button('Practice').click();
    const text = await hoverText();
    assert.match(text, /undetermined coefficients/);
    assert.doesNotMatch(text, /Particular solution|General solution/);
    await button('Practice').click();
    assert.match(await hoverText(), /General solution/);
  });

  it('follows the cursor and edits, and leaves the focus in the editor', async () => {
    await openAt(1);
    await workbench.goTo(9, 12);
    await button('sheet.tex, line 9').waitFor();
    await page.keyboard.type('1');
    await formula('.answers', '= 51');
    await page.keyboard.type('y^2+x');
    await preview.locator('.notice', { hasText: /not linear/i }).waitFor();
    for (let count = 0; count < 6; count++) await page.keyboard.press('Backspace');
    await formula('.answers', /= 5$/);
  });

  it('says why an equation that the cursor goes to is not solved', async () => {
    await openAt(1);
    await workbench.goTo(5, 9);
    await preview.locator('.notice', { hasText: /cannot solve this nonlinear/ }).waitFor();
    assert.equal(await preview.locator('.answer').count(), 0);
  });

  it('keeps its equation while the cursor is in prose', async () => {
    await openAt(9);
    await workbench.goTo(7, 5);
    await page.keyboard.press('Enter');
    await button('sheet.tex, line 10').waitFor();
    await formula('.answers', /= 5$/);
  });

  it('stays when pinned, and inserts at its own equation', async () => {
    await openAt(9);
    await button('Pin').click();
    await preview.locator('#pin[aria-pressed=true]').waitFor();
    await moveTo(1, 1);
    await page.keyboard.press('Enter');
    await button('sheet.tex, line 10').waitFor();
    await button(/^Insert: Particular/).click();
    await workbench.lines
      .getByText(/5\$\s\$\\Rightarrow\sy_p\(x\)\s=\s5\$/)
      .first()
      .waitFor();
  });

  it('switches routes by keyboard, and copies the route on show', async () => {
    await openAt(1);
    await preview.locator('#route-exponential-input').focus();
    const before = await preview.locator('.working ol').allTextContents();
    await page.keyboard.press('ArrowRight');
    await preview.locator('.step', { hasText: /trial/i }).first().waitFor();
    assert.notDeepEqual(await preview.locator('.working ol').allTextContents(), before);
    await preview.locator('#route-undetermined:checked:focus').waitFor();
    await button('Copy: Derivation').click();
    await page.getByText('Copied as LaTeX').first().waitFor();
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /trial/i);
  });

  it('switches between decimals and the exact form, and copies what is on show', async () => {
    await openAt(9);
    await workbench.goTo(9, 12);
    await page.keyboard.type('/3');
    await button('Show decimals').click();
    await formula('.answers', '\\approx');
    await button('Copy: Particular solution').click();
    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    for (let tries = 0; tries < 100 && !(await copied()).startsWith('y_p'); tries++) await page.waitForTimeout(100);
    assert.match(await copied(), /\\approx 1\.667/);
    await button('Show the exact form').click();
    await button('Show decimals').waitFor();
  });

  it('says why a route does not apply', async () => {
    await openAt(1);
    assert.equal(await preview.locator('.blocked').count(), 0);
    await button(/^Other routes/).click();
    const blocked = preview.locator('.blocked').first();
    const reason = await blocked.getAttribute('title');
    await blocked.click();
    await preview.locator('.notice', { hasText: reason }).waitFor();
  });

  it('shows a rule on request', async () => {
    await openAt(3);
    assert.equal(await preview.locator('.rule math').count(), 0);
    await button(/^Rule:/).press('Enter');
    await preview.locator('.rule .katex').waitFor();
    assert.equal(await button(/^Rule:/).getAttribute('aria-expanded'), 'true');
  });

  it('folds the special cases and the further answers, and sets each case as a display', async () => {
    await openAt(15);
    const cases = () => preview.locator('.note', { hasText: 'underdamped' });
    assert.deepEqual([await cases().count(), await preview.locator('.answer').count()], [0, 1]);
    await button('Special cases: Solution that meets the conditions').click();
    assert.equal(await cases().locator('.display').count(), 1);
    await button(/^Other answers/).click();
    await formula('.others .note', 'r_{1,2}');
  });

  it('reveals one step at a time in practice, and the answer last', async () => {
    await openAt(1);
    const total = await preview.locator('.step').count();
    await button('Practice').click();
    for (let shown = 0; shown <= total; shown++) {
      assert.equal(await preview.locator('.step').count(), shown);
      assert.equal(await preview.locator('.answer').count(), 0);
      await button(shown < total ? `Show step ${shown + 1} of ${total}` : 'Show the answer').click();
    }
    await formula('.answers', /= e\^\{2x\}/);
  });

  it("makes no link or element of a formula's text", async () => {
    await openAt(11);
    assert.equal(await preview.locator('a, img').count(), 0);
  });

  it('fits a narrow column', async () => {
    await openAt(3);
    await page.setViewportSize({ width: 800, height: 900 });
    try {
      await preview.locator('html').evaluate(async () => {
        while (innerWidth > 300) await new Promise(requestAnimationFrame);
        // The displays are fitted in the frames that follow.
        for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
      });
      assert.ok(await preview.locator('html').evaluate((html) => html.scrollWidth <= html.clientWidth));
      const clipped = await preview
        .locator('.display, button')
        .evaluateAll((all) =>
          all
            .filter(
              (node) =>
                node.id !== 'origin' &&
                (node.scrollWidth > node.clientWidth + 1 || node.getBoundingClientRect().right > innerWidth),
            )
            .map((node) => node.textContent),
        );
      assert.deepEqual(clipped, []);
    } finally {
      await page.setViewportSize({ width: 1300, height: 900 });
    }
  });

  it('survives a reload, pinned and halfway through practice', async () => {
    await openAt(3);
    await button('Pin').click();
    await preview.locator('#pin[aria-pressed=true]').waitFor();
    await button('Practice').click();
    await button(/^Show step 1/).click();
    await moveTo(9, 4);
    await Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    await button('sheet.tex, line 3').waitFor();
    await button(/^Show step 2/).waitFor();
    assert.equal(await button('Pin').getAttribute('aria-pressed'), 'true');
  });
});

import type { Browser, FrameLocator, Locator, Page, ViewportSize } from 'playwright-core';
import { launchBrowser } from './browser';
import type { Host } from './host';
import { startWebHost } from './web';

/** In milliseconds. */
const PICK_PATIENCE = 10_000;
const MOST_TRIES = 6;

/** VS Code for the Web with the extension loaded, worked by keyboard and mouse. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly host: Host,
  ) {}

  static async open(folder: string, viewport: ViewportSize, deviceScaleFactor = 1): Promise<Workbench> {
    const host = await startWebHost(folder);
    let browser: Browser | undefined;
    try {
      browser = await launchBrowser();
      const permissions = ['clipboard-read', 'clipboard-write'];
      const page = await browser.newPage({ viewport, deviceScaleFactor, permissions });
      page.setDefaultTimeout(60_000);
      await page.goto(host.url);
      await page.locator('.explorer-item').first().waitFor();
      // The welcome page opens late, and takes the focus from a palette that is open by then.
      await page.locator('.gettingStartedContainer').waitFor();
      await page.locator('.tab', { hasText: /Walkthrough|Welcome/ }).click({ button: 'middle' });
      await page.locator('.gettingStartedContainer').waitFor({ state: 'hidden' });
      return new Workbench(page, browser, host);
    } catch (error) {
      await browser?.close();
      await host.close();
      throw error;
    }
  }

  get preview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** The text that the first editor shows. */
  get lines(): Locator {
    return this.page.locator('.editor-instance .view-lines').first();
  }

  private get picker(): Locator {
    return this.page.locator('.quick-input-widget');
  }

  /**
   * A quick pick closes when the focus moves, as it may just after a click or a change of theme, and a webview may swallow
   * the key that opens one. Nothing has been chosen by then, so it is opened again.
   */
  private async picking(open: () => Promise<void>, pick: (timeout: number) => Promise<void>): Promise<void> {
    for (let tries = 1; ; tries++) {
      await open();
      try {
        return await pick(PICK_PATIENCE);
      } catch (error) {
        if (tries === MOST_TRIES) throw error;
        if (await this.picker.isVisible()) await this.page.keyboard.press('Escape');
      }
    }
  }

  /** Chooses an item of the open quick pick. */
  async choose(label: string, typed = label, timeout?: number): Promise<void> {
    await this.picker.locator('input[type=text]').fill(typed, { timeout });
    await this.picker.locator('.label-name').getByText(label, { exact: true }).first().click({ timeout });
  }

  /** Runs a command from the palette by its full title. */
  command(title: string): Promise<void> {
    return this.picking(
      () => this.page.keyboard.press('F1'),
      (timeout) => this.choose(title, `>${title}`, timeout),
    );
  }

  /** Runs a command that asks a question, and chooses an answer. */
  commandWith(title: string, question: RegExp, answer: string): Promise<void> {
    return this.picking(
      () => this.command(title),
      async (timeout) => {
        await this.page.getByPlaceholder(question).waitFor({ timeout });
        await this.choose(answer, answer, timeout);
      },
    );
  }

  /** Opens a file of the workspace's top folder. */
  async openFile(name: string): Promise<void> {
    await this.command('File: Focus on Files Explorer');
    await this.page.locator('.explorer-item').getByText(name, { exact: true }).dblclick();
    await this.page.locator(`.editor-instance .monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  /** Both count from 1. */
  async goTo(line: number, column: number): Promise<void> {
    await this.picking(
      () => this.page.keyboard.press('F1'),
      async (timeout) => {
        await this.picker.locator('input[type=text]').fill(`:${line}:${column}`, { timeout });
        await this.picker.locator('.label-name', { hasText: `line ${line}` }).click({ timeout });
      },
    );
    await this.picker.waitFor({ state: 'hidden' });
  }

  async setTheme(name: string): Promise<void> {
    await this.commandWith('Preferences: Color Theme', /Select Color Theme/, name);
    await this.picker.waitFor({ state: 'hidden' });
  }

  /** Ticks or clears a setting's box in the settings editor. */
  async toggleSetting(id: string): Promise<void> {
    await this.command('Preferences: Open Settings (UI)');
    await this.page.locator('.settings-editor .search-container .monaco-editor').click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.insertText(`@id:${id}`);
    await this.page.locator('.settings-count-widget', { hasText: '1 Setting Found' }).waitFor();
    const row = `.setting-item-contents[data-key="${id}"]`;
    const changed = this.page.locator(`${row}.is-configured`);
    const state = (await changed.isVisible()) ? 'hidden' : 'visible';
    await this.page.locator(`${row} .setting-value-checkbox`).click();
    // The editor writes a change after a pause, and drops it if it is closed first.
    await changed.waitFor({ state });
    await this.page
      .locator('.monaco-modal-editor-block')
      .getByRole('button', { name: /^Close/ })
      .click();
    await this.page.locator('.settings-editor').waitFor({ state: 'hidden' });
  }

  /** Opens the hover at the cursor, which is known by a link of its. It asks again while the extension is still starting. */
  async hover(link = /Show\sderivation/): Promise<Locator> {
    const hover = this.page.locator('.monaco-hover', { hasText: link }).filter({ visible: true });
    for (let tries = 1; ; tries++) {
      await this.page.keyboard.press('ControlOrMeta+K');
      await this.page.keyboard.press('ControlOrMeta+I');
      try {
        await hover.waitFor({ timeout: 5000 });
        return hover;
      } catch (error) {
        if (tries === 12) throw error;
      }
    }
  }

  /** Clicks the light bulb, and returns its menu. */
  async lightBulb(): Promise<Locator> {
    await this.page.locator('.lightBulbWidget, [class*="codicon-gutter-lightbulb"]').filter({ visible: true }).click();
    const menu = this.page.locator('.action-widget').first();
    await menu.waitFor();
    return menu;
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.host.close();
  }
}

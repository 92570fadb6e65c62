// Drives the block editor, whose post is in a frame since WordPress 6.3.
/* global wp */
import { previewOpenedBy, select } from './editing.js';

const CANVAS = '.editor-styles-wrapper';

export const paragraph = (html) => `<!-- wp:paragraph -->\n<p>${html}</p>\n<!-- /wp:paragraph -->`;
export const customHtml = (html) => `<!-- wp:html -->\n${html}\n<!-- /wp:html -->`;

export class BlockEditor {
  static async on(page) {
    await page.waitForSelector(`${CANVAS}, iframe[name="editor-canvas"]`);
    await page.evaluate(() => {
      wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false);
      wp.data.dispatch('core/editor').disablePublishSidebar();
    });
    await page.waitForSelector('.edit-post-welcome-guide', { hidden: true });
    const frame = (await (await page.$('iframe[name="editor-canvas"]'))?.contentFrame()) ?? page.mainFrame();
    await frame.waitForSelector('.editor-post-title');
    return Object.assign(new BlockEditor(), { page, frame });
  }

  /** Selects text, or puts the caret after it, and waits until the editor knows. */
  async select(text, { collapse = false } = {}) {
    await select(this.frame, CANVAS, text, { collapse });
    await this.waitForSelection(collapse ? 0 : text.length);
  }

  waitForSelection(length) {
    return this.page.waitForFunction(
      (length) => {
        const { getSelectionStart, getSelectionEnd } = wp.data.select('core/block-editor');
        const view = document.querySelector('iframe[name="editor-canvas"]')?.contentWindow ?? window;
        const block = view.document.activeElement.closest('[data-block]')?.dataset.block;
        const [start, end] = [getSelectionStart(), getSelectionEnd()];
        return start.clientId === block && end.offset - start.offset === length;
      },
      { polling: 100 },
      length,
    );
  }

  pressQuantity() {
    return this.press('[aria-label="Quantity"]');
  }

  /** Presses a button of the block's toolbar. */
  async press(selector) {
    // The toolbar hides while the author types, until the mouse moves.
    await this.page.mouse.move(600, 400);
    await this.page.mouse.move(610, 410, { steps: 3 });
    await this.page.locator(`.block-editor-block-toolbar button${selector}`).click();
  }

  async mark(text) {
    await this.select(text);
    await this.pressQuantity();
  }

  selectFirstBlock() {
    return this.page.evaluate(() => {
      const [first] = wp.data.select('core/block-editor').getBlockOrder();
      wp.data.dispatch('core/block-editor').selectBlock(first);
    });
  }

  /** Makes an edit in the first block, a Classic one, which opens in a dialog where the post is in a frame. */
  async inClassicBlock(edit) {
    const { page, frame } = this;
    if (frame === page.mainFrame()) {
      await page.locator('.mce-content-body').click();
      await page.waitForSelector('.block-library-classic__toolbar [aria-label="Quantity"]');
      await edit(frame);
      return page.click('.editor-post-title');
    }
    await this.selectFirstBlock();
    await page.locator('.block-editor-block-toolbar button::-p-text(Edit)').click();
    await page.waitForSelector('.components-modal__frame [aria-label="Quantity"]');
    await edit(await (await page.waitForSelector('.components-modal__frame iframe')).contentFrame());
    await page.locator('.components-modal__frame button.is-primary').click();
  }

  /** Publishes or updates the post, and gives its id. */
  async save() {
    const saved = this.page.waitForResponse(
      (response) => response.request().method() === 'POST' && /posts(\/|%2F)\d+(&|$)/.test(response.url()),
    );
    await this.page.locator('.editor-post-publish-button__button[aria-disabled="false"]').click();
    return (await (await saved).json()).id;
  }

  /** Opens the post's preview, in the tab that the editor has for it. */
  async preview() {
    const { page } = this;
    await page.bringToFront();
    await page.locator('.editor-preview-dropdown__toggle, .block-editor-post-preview__button-toggle').click();
    return previewOpenedBy(page, () => page.locator('::-p-text(Preview in new tab)').click());
  }

  invalidBlocks() {
    return this.page.evaluate(() =>
      wp.data
        .select('core/block-editor')
        .getBlocks()
        .filter(({ isValid }) => !isValid),
    );
  }
}

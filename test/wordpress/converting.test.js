import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { BlockEditor, paragraph } from './support/block-editor.js';
import { pressWith } from './support/editing.js';
import { expectPreview, foundIn, linesOf, screenshot, useWordPress } from './support/wordpress.js';

const SUBJECT = '::-p-xpath(//label[.="Subject"])';
const named = (name, role) => `::-p-aria([name="${name}"][role="${role}"])`;

describe('an Author who knows no HTML', () => {
  const { site, open } = useWordPress();

  const editPost = async (id) =>
    BlockEditor.on(await open(`/wp-admin/post.php?post=${id}&action=edit`, 'author'));
  const edit = async (content) => editPost(await site.publish('author', content));

  it('publishes a recipe by mouse and keyboard, and a reader switches its units', async () => {
    const editor = await BlockEditor.on(await open('/wp-admin/post-new.php', 'author'));
    const { page, frame } = editor;
    const { keyboard } = page;
    async function typeQuantity(before, quantity) {
      await keyboard.type(before);
      await editor.pressQuantity();
      await keyboard.type(quantity);
    }
    async function endQuantity(after) {
      await editor.pressQuantity();
      await keyboard.type(after);
    }

    await page.locator('.components-panel__body-toggle::-p-text(Quantities)').click();
    await page.locator(SUBJECT).click();
    await keyboard.type('Cooking');
    await frame.locator('.editor-post-title').click();
    await keyboard.type('Soda bread\n');
    await frame.waitForSelector('p[contenteditable]:focus');
    await keyboard.type('/units');
    await page.locator(named('Units switch', 'option')).click();
    await frame.waitForSelector('.unit-text-switch:focus');
    await keyboard.press('Enter');
    await frame.waitForSelector('p[contenteditable]:focus');

    await typeQuantity('Heat the oven to ', '425F');
    await expectPreview(page, '425 F (220 °C)');
    await endQuantity('.\n');
    await typeQuantity('Rub ', '2 oz');
    await endQuantity(' of butter into ');
    await typeQuantity('', '4 cups');
    await endQuantity(' of wheatmeal, and stir in the buttermilk.');
    await frame.locator('unit-text::-p-text(4 cups)').click();
    await expectPreview(page, /^4 cups/);
    await page.locator(named('Convert to', 'textbox')).click();
    await keyboard.type('g');
    await expectPreview(page, /^4 cups/, /measure different things.* under “Using”\.$/);
    await page.locator(named('Using', 'textbox')).click();
    await keyboard.type('125 g/cup\n');
    await expectPreview(page, '4 cups (500 g)');
    await page.locator('[data-tab-id="edit-post/document"], [data-label="Post"]').click();
    await page.locator(SUBJECT).hover();
    await screenshot(page, 'recipe-editor');
    const path = `/?p=${await editor.save()}`;

    const reader = await open(path, null, (page) => page.setViewport({ width: 720, height: 480 }));
    await reader.locator(named('Metric', 'radio')).click();
    await screenshot(reader, 'recipe-reader');
    assert.deepEqual(await linesOf(reader), [
      'Heat the oven to [425 F (220 °C)].',
      'Rub [2 oz (57 g)] of butter into [4 cups (500 g)] of wheatmeal, and stir in the buttermilk.',
    ]);
    const again = await open(path);
    await again.locator(named('As written', 'radio')).click();
    assert.equal((await linesOf(again))[0], 'Heat the oven to [425 F].');
    await again.evaluate(() => localStorage.clear());
  });

  it('picks a unit that is offered, and takes it back', async () => {
    const stored = paragraph('Walk <unit-text places="1"><strong>5</strong> km</unit-text> daily.');
    const editor = await edit(stored);
    const { page } = editor;
    await editor.select(' k', { collapse: true });
    await page.locator(named('mi', 'button')).click();
    await expectPreview(page, '5.0 km (3.1 mi)');
    const id = await editor.save();
    assert.deepEqual(await linesOf(await open(`/?p=${id}`)), ['Walk [5.0 km (3.1 mi)] daily.']);

    const again = await editPost(id);
    await again.select(' k', { collapse: true });
    await again.page.locator('.unit-text-targets [aria-pressed="true"]').click();
    await expectPreview(again.page, '5.0 km');
    assert.equal(await site.contentOf(await again.save()), stored);
  });

  it('reaches “Convert to” by keyboard, cancels with Escape, and types on in the same quantity', async () => {
    const editor = await edit(paragraph('Take <unit-text>2 kg</unit-text> of salt.'));
    const { page, frame } = editor;
    const { keyboard } = page;
    async function convertTo(unit, key) {
      await pressWith(page, 'Alt', 'F10');
      await page.waitForSelector('.block-editor-block-toolbar :focus');
      while ((await page.$eval(':focus', ({ textContent }) => textContent)) !== 'Convert to') {
        await keyboard.press('ArrowRight');
      }
      await keyboard.press('Enter');
      await page.waitForSelector('.unit-text-box input:focus');
      await keyboard.type(unit);
      await expectPreview(page, new RegExp(`${unit}\\)$`));
      await keyboard.press(key);
      await frame.waitForSelector('p[contenteditable]:focus');
    }
    await editor.select('2', { collapse: true });
    await expectPreview(page, '2 kg');
    await convertTo('lb', 'Enter');
    await convertTo('oz', 'Escape');
    await keyboard.type('5');
    await expectPreview(page, '25 kg (55 lb)');
    const expected = paragraph('Take <unit-text to="lb">25 kg</unit-text> of salt.');
    assert.equal(await site.contentOf(await editor.save()), expected);
  });

  it('keeps a unit that was typed without Enter, on clicking into another quantity', async () => {
    const [first, second] = ['2 kg', '5 km'].map((source) => paragraph(`<unit-text>${source}</unit-text>`));
    const editor = await edit(`${first}\n\n${paragraph('Then<br>go<br>on')}\n\n${second}`);
    const { page, frame } = editor;
    await editor.select('5 k', { collapse: true });
    await page.locator(named('Convert to', 'textbox')).click();
    await page.keyboard.type('mi');
    await frame.locator('unit-text').click();
    await expectPreview(page, '2 kg');
    assert.deepEqual(await linesOf(await open(`/?p=${await editor.save()}`)), [
      '[2 kg]',
      'Then',
      'go',
      'on',
      '[5 km (3.1 mi)]',
    ]);
  });

  it('is told nothing that needs markup', async () => {
    const advice = {
      '5 apples': /is not a known unit: check it, or move it outside\.$/,
      '1.234,56 m': /check them\. Write the number so that it has one reading/,
    };
    const quantities = Object.keys(advice).map((source) => `<unit-text>${source}</unit-text>`);
    const editor = await edit(paragraph(quantities.join(' or ')));
    for (const [source, message] of Object.entries(advice)) {
      await editor.select(source.slice(0, -1), { collapse: true });
      await expectPreview(editor.page, source, message);
    }
  });

  it('previews a conversion as its sentence will have it', async () => {
    const editor = await edit(paragraph('It warmed by <unit-text to="°F">2 °C</unit-text> since.'));
    await editor.select('2 °', { collapse: true });
    await expectPreview(editor.page, '2 °C (3.6 °F)');
  });

  it("chooses the switch's buttons and words, and opens the block again", async () => {
    const editor = await edit(
      '<!-- wp:unit-text/switch -->\n<units-switch></units-switch>\n<!-- /wp:unit-text/switch -->',
    );
    const { page, frame } = editor;
    await frame.locator('.unit-text-switch').click();
    await page.locator(named('UK', 'checkbox')).click();
    await page.locator(named('As written', 'checkbox')).click();
    await page.locator(named('Your own words', 'button')).click();
    await page.locator('::-p-xpath(//input[@type="text"][@id=//label[.="Metric"]/@for])').fill('Metrisch');
    await screenshot(page, 'switch-block');
    const id = await editor.save();
    assert.match(await site.contentOf(id), /<units-switch systems="metric us uk" metric="Metrisch">/);
    assert.deepEqual(await (await editPost(id)).invalidBlocks(), []);
  });

  describe('on a site that finds and converts', () => {
    const LEAVE = '::-p-text(Leave as written)';
    const settings = { system: 'metric' };
    before(() => site.php(`update_option('unit_text_defaults', $input);`, { find: true, settings }));
    after(() => site.php(`delete_option('unit_text_defaults');`));

    const cooking = async (content) =>
      editPost(await site.publish('author', content, { meta_input: { _unit_text_subject: 'cooking' } }));

    it('leaves a wrong find as written, and takes that back', async () => {
      const stored = paragraph('We won 2 cups, and drove 12 miles.');
      const editor = await cooking(stored);
      await editor.select('We won 2 cups');
      await editor.press(LEAVE);
      await screenshot(editor.page, 'leave-as-written');
      const id = await editor.save();
      assert.deepEqual(await foundIn(await open(`/?p=${id}`)), [
        'We won 2 cups, and drove [12 miles (19 km)].',
      ]);

      const again = await editPost(id);
      assert.deepEqual(await again.invalidBlocks(), []);
      await again.select('We won', { collapse: true });
      await again.press(LEAVE);
      assert.equal(await site.contentOf(await again.save()), stored);
    });

    it('leaves as written what was marked', async () => {
      const editor = await cooking(paragraph('We won <unit-text>2 cups</unit-text>.'));
      await editor.select('2 cups');
      await editor.press(LEAVE);
      assert.deepEqual(await foundIn(await open(`/?p=${await editor.save()}`)), ['We won 2 cups.']);
    });

    it('types “none” to keep a quantity from being converted, and takes that back by the button', async () => {
      const stored = paragraph('Walk <unit-text>12 mi</unit-text> daily.');
      const editor = await edit(stored);
      await editor.select('12 m', { collapse: true });
      await expectPreview(editor.page, '12 mi (19 km)');
      await editor.page.locator(named('Convert to', 'textbox')).click();
      await editor.page.keyboard.type('none\n');
      await expectPreview(editor.page, '12 mi');
      const id = await editor.save();
      assert.equal(await site.contentOf(id), stored.replace('<unit-text', '$& system="none"'));
      assert.deepEqual(await foundIn(await open(`/?p=${id}`)), ['Walk [12 mi] daily.']);

      const again = await editPost(id);
      await again.select('12 m', { collapse: true });
      await again.page.locator('.unit-text-box [aria-pressed="true"]::-p-text(Do not convert)').click();
      await expectPreview(again.page, '12 mi (19 km)');
      assert.equal(await site.contentOf(await again.save()), stored);
    });

    it("sees a published post's preview follow a subject that readers do not have yet", async () => {
      const id = await site.publish('author', paragraph('Bake at 350F.'));
      const editor = await editPost(id);
      const { page } = editor;
      if (!(await page.$(SUBJECT))) {
        await page.locator('.components-panel__body-toggle::-p-text(Quantities)').click();
      }
      await page.locator(SUBJECT).click();
      await page.keyboard.type('Cooking');
      const preview = await editor.preview();
      assert.deepEqual(await foundIn(preview), ['Bake at [350 F (180 °C)].']);
      await preview.close();
      assert.deepEqual(await foundIn(await open(`/?p=${id}`, 'author')), ['Bake at 350F.']);
    });
  });
});

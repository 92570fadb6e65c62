/* global tinymce */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { pressWith, previewOpenedBy, select } from './support/editing.js';
import { expectPreview, follow, foundIn, linesOf, screenshot, useWordPress } from './support/wordpress.js';

const BUTTON = '#wp-content-wrap .mce-btn[aria-label="Quantity"] button';

async function visualTab(page) {
  await page.waitForFunction(() => document.readyState === 'complete');
  await page.click('#content-tmce');
  await page.waitForFunction(() => tinymce.get('content')?.initialized && !tinymce.get('content').isHidden());
  return (await page.$('#content_ifr')).contentFrame();
}

async function save(page) {
  const id = await page.$eval('#post_ID', ({ value }) => Number(value));
  await follow(page, '#publish:not(.disabled)');
  return id;
}

describe('an Author in the classic editor', () => {
  const { site, open } = useWordPress();

  async function edit(content, login = 'author') {
    const id = await site.publish(login, content, { post_author: 2 });
    const page = await open(`/wp-admin/post.php?post=${id}&action=edit&classic`, 'author');
    return { page, frame: await visualTab(page) };
  }

  async function typeAfter({ page, frame }, text, typed) {
    await page.focus('#content_ifr');
    await select(frame, 'body', text, { collapse: true });
    await page.keyboard.type(typed);
  }

  async function mark({ page, frame }, text) {
    await select(frame, 'body', text);
    await page.click(BUTTON);
  }

  const published = async (page) => linesOf(await open(`/?p=${await save(page)}`));

  it('writes a post, marks a quantity, sees it typeset, and publishes it', async () => {
    const page = await open('/wp-admin/post-new.php?classic', 'author');
    const frame = await visualTab(page);
    await frame.click('p');
    await page.keyboard.type('It spreads at >10 square meter per second in air.');
    await mark({ page, frame }, '>10 square meter per second ');
    await expectPreview(page, /^> ?10 m²\/s$/);
    await screenshot(page, 'classic-editor');
    assert.equal(
      await frame.$eval('unit-text', (marked) => getComputedStyle(marked).borderBottomStyle),
      'dotted',
    );
    assert.match((await published(page))[0], /^It spreads at \[> ?10 m²\/s\] in air\.$/);
  });

  it('marks quantities in a heading, a list and a table', async () => {
    const editor = await edit(
      '<h2>A dose of 5 milligram</h2><ul><li>30 degree celsius</li></ul><table><tr><td>9.81 m/s^2</td></tr></table>',
    );
    for (const text of ['9.81 m/s^2', '30 degree celsius', '5 milligram']) await mark(editor, text);
    assert.deepEqual(await published(editor.page), ['A dose of [5 mg]', '[30 °C]', '[9.81 m/s²]']);
  });

  it('sees a diagnostic, and sees it go as the quantity is corrected', async () => {
    const editor = await edit('Add <unit-text>5 kilogr</unit-text> of salt.');
    await typeAfter(editor, 'kilog', 'a');
    await expectPreview(editor.page, '5 kilogar', /kilogar/);
    await screenshot(editor.page, 'classic-editor-diagnostic');
    await editor.page.keyboard.press('Backspace');
    await typeAfter(editor, 'kilogr', 'am');
    await expectPreview(editor.page, '5 kg');
  });

  it('chooses a subject, and converts by mouse and by keyboard', async () => {
    const editor = await edit(
      'Walk <unit-text>5 km</unit-text> with <unit-text>2 kg</unit-text> at <unit-text system="metric">70F</unit-text>',
    );
    const { page } = editor;
    await page.select('#unit_text_subject', 'weather');
    await typeAfter(editor, '5', '0');
    await page.locator('.unit-text-targets ::-p-text(mi)').click();
    await expectPreview(page, '50 km (31 mi)');
    await screenshot(page, 'classic-editor-conversion');
    await typeAfter(editor, '2', '5');
    await expectPreview(page, '25 kg');
    await pressWith(page, 'Alt', 'F8');
    await page.keyboard.type('lb\n');
    await expectPreview(page, '25 kg (55 lb)');
    assert.deepEqual(await published(page), ['Walk [50 km (31 mi)] with [25 kg (55 lb)] at [70 F (21 °C)]']);
  });

  it('unmarks the whole quantity, whatever part of it is selected', async () => {
    const editor = await edit('Take <unit-text>125 mg</unit-text> daily.');
    await mark(editor, '25');
    assert.equal(await site.contentOf(await save(editor.page)), 'Take 125 mg daily.');
  });

  it('keeps a quantity whole when bold covers one end of it, or part of it is marked again', async () => {
    const editor = await edit('Take <unit-text>125 milligram</unit-text> per day.');
    const selectFromTake = async () => {
      await select(editor.frame, 'body', 'Take ');
      await editor.frame.$eval('unit-text', ({ firstChild }) => getSelection().extend(firstChild, 3));
    };
    await selectFromTake();
    await editor.page.click('#wp-content-wrap .mce-i-bold');
    await select(editor.frame, 'body', ' per day');
    await editor.frame.$eval('unit-text', ({ lastChild, nextSibling }) =>
      getSelection().setBaseAndExtent(lastChild, 3, nextSibling, ' per day'.length),
    );
    await editor.page.click(BUTTON);
    assert.deepEqual(await published(editor.page), ['Take [125 mg/d].']);
  });

  it('keeps every element and attribute through an edit', async () => {
    const stored = [
      '<units-register category="unit" keywords="point"></units-register><units-labels point="pt" liter="L"></units-labels>',
      '<units-config name="tight" separator="none"></units-config>',
      'Set <unit-text class="size" lang="en" preset="tight" range-unit="repeat">10-12 points</unit-text> here',
      'Only <units-config places="2"><digit-text>1.5</digit-text></units-config> is inline.',
      '<units-keywords category="prefix"></units-keywords>',
    ].join('\n\n');
    const editor = await edit(stored);
    await typeAfter(editor, 'here', '!');
    const saved = await site.contentOf(await save(editor.page));
    const parsed = (html) =>
      editor.page.evaluate((html) => {
        const { body } = new DOMParser().parseFromString(html, 'text/html');
        const attributesOf = ({ attributes }) =>
          Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
        const elements = [...body.querySelectorAll('*')].map((one) => [
          one.localName,
          attributesOf(one),
          one.textContent,
        ]);
        return { elements, text: body.textContent.trim() };
      }, html);
    assert.deepEqual(await parsed(saved), await parsed(stored.replace('here', 'here!')));
  });

  it('keeps a config around several paragraphs, and previews with it', async () => {
    const editor = await edit(
      '<units-config places="1">\nFirst <unit-text>1 kg</unit-text>\n\nSecond <unit-text>2 kg</unit-text>\n</units-config>\n\nThird <unit-text>3 kg</unit-text>',
    );
    await typeAfter(editor, '2', '0');
    await expectPreview(editor.page, '20.0 kg');
    await editor.page.click('#content-html');
    await visualTab(editor.page);
    assert.deepEqual(await published(editor.page), ['First [1.0 kg]', 'Second [20.0 kg]', 'Third [3 kg]']);
  });

  const FRAGILE =
    'Dose is <unit-text value="5 mg/kg"></unit-text> daily, <unit-text value=">2 g" /> or <unit-text><5 mg</unit-text> never' +
    '\n\n<unit-text value="7 kg"></unit-text>';
  const WHOLE = /^Dose is \[5 mg\/kg\] daily, \[> ?2 g\] or \[< ?5 mg\] never!\n\[7 kg\]$/;

  it('edits a stored post with empty, unclosed and unescaped quantities', async () => {
    const editor = await edit(FRAGILE, 'admin');
    await typeAfter(editor, 'never', '!');
    assert.match((await published(editor.page)).join('\n'), WHOLE);
  });

  it('writes those in the Text tab, and goes on in the Visual one', async () => {
    const { page } = await edit('');
    await page.click('#content-html');
    await page.type('#content', FRAGILE);
    await typeAfter({ page, frame: await visualTab(page) }, 'never', '!');
    assert.match((await published(page)).join('\n'), WHOLE);
  });

  it('presses Quantity before and after typing one, or leaves it with an arrow key', async () => {
    const editor = await edit('Take');
    const { page } = editor;
    await typeAfter(editor, 'Take', ' ');
    await page.click(BUTTON);
    await page.keyboard.type('5 milligram');
    await expectPreview(page, '5 mg');
    await page.click(BUTTON);
    await page.keyboard.type(' in 2 liter');
    await mark(editor, '2 liter');
    await select(editor.frame, 'body', '2 liter', { collapse: true });
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type(' daily');
    assert.deepEqual(await published(page), ['Take [5 mg] in [2 l] daily']);
  });

  it('marks one quantity where the selection starts in bold and ends outside it', async () => {
    const { page, frame } = await edit('<strong>Take 125</strong> milligram daily');
    await select(frame, 'body', '125');
    await frame.$eval('strong', ({ nextSibling }) => getSelection().extend(nextSibling, ' milligram'.length));
    await page.click(BUTTON);
    assert.deepEqual(await published(page), ['Take [125 mg] daily']);
  });

  it('has the button in the Text tab too', async () => {
    const { page } = await edit('Take <5 mg daily');
    await page.click('#content-html');
    await page.$eval('#content', (text) =>
      text.setSelectionRange('Take '.length, text.value.indexOf(' daily')),
    );
    await page.click('#qt_content_unit_text');
    assert.match((await published(page))[0], /^Take \[< ?5 mg\] daily$/);
  });

  describe('on a site that finds and converts', () => {
    const LEAVE = '#wp-content-wrap .mce-btn ::-p-text(Leave as written)';
    const settings = { system: 'metric', subject: 'cooking' };
    before(() => site.php(`update_option('unit_text_defaults', $input);`, { find: true, settings }));
    after(() => site.php(`delete_option('unit_text_defaults');`));

    it('leaves a find and a marked quantity as written, and takes another back', async () => {
      const { page, frame } = await edit(
        'We won 2 cups, then <unit-text>3 cups</unit-text>, and drove ' +
          '<span class="unit-text-left" data-units="skip">12 miles</span>.',
      );
      for (const text of ['2 cups', '3 cups', '12 miles']) {
        await select(frame, 'body', text);
        await page.click(LEAVE);
      }
      assert.deepEqual(await foundIn(await open(`/?p=${await save(page)}`)), [
        'We won 2 cups, then 3 cups, and drove [12 miles (19 km)].',
      ]);
    });

    it("sees a published post's preview follow a subject that readers do not have yet", async () => {
      const { page } = await edit('It holds 350F.');
      const id = await page.$eval('#post_ID', ({ value }) => value);
      await page.select('#unit_text_subject', 'science');
      const preview = await previewOpenedBy(page, () => page.click('#post-preview'));
      assert.doesNotMatch((await foundIn(preview))[0], /°C/);
      await preview.close();
      assert.deepEqual(await foundIn(await open(`/?p=${id}`, 'author')), ['It holds [350 F (180 °C)].']);
    });
  });
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, it } from 'node:test';
import { BlockEditor, customHtml, paragraph } from './support/block-editor.js';
import { expectPreview, follow, foundIn, linesOf, screenshot, useWordPress } from './support/wordpress.js';

const SCREEN = '/wp-admin/options-general.php?page=unit-text';

const readJson = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

/** What the plugin of d330b66 wrote to the database when its screen was saved, and how it then showed a post. */
const RELEASED = readJson('released-settings.json');
/** The same of fb96fde, with finding on and with the subjects of posts. Its reader had chosen Metric. */
const RELEASED_FINDING = readJson('released-finding.json');

describe('the settings screen', () => {
  const { site, open } = useWordPress();

  const stored = () => site.php(`return get_option('unit_text_defaults', null);`);
  const notices = (page) =>
    page.$$eval('.settings-error p', (all) => all.map(({ innerText }) => innerText).join('\n'));

  async function openScreen() {
    const page = await open(SCREEN, 'admin');
    await page.click('#unit-text-settings summary');
    return page;
  }

  /** Posts a form to options.php from a page, and gives the status of the answer. */
  const submit = (page, fields) =>
    page.evaluate(async (fields) => {
      const body = new URLSearchParams({ action: 'update', option_page: 'unit_text_defaults', ...fields });
      return (await fetch('/wp-admin/options.php', { method: 'POST', body })).status;
    }, fields);

  beforeEach(() => site.php(`delete_option('unit_text_defaults');`));

  it('previews the defaults, and gives them to pages and editors', async () => {
    const page = await open('/wp-admin/plugins.php', 'admin');
    await follow(page, `tr[data-slug="unit-text"] a[href$="page=unit-text"]`);
    await expectPreview(page, '1250.5 km/h');
    await page.select('#unit-text-method', '1');
    await expectPreview(page, '1250,5 km/h');
    await screenshot(page, 'settings');
    await page.click('#unit-text-settings summary');
    await page.type('#unit-text-places', '2');
    await page.type('#unit-text-declarations', '<units-labels hour="hr"/>');
    await expectPreview(page, '1250,50 km/hr');
    await screenshot(page, 'settings-more');
    await follow(page, '#submit');
    assert.equal(await notices(page), 'Settings saved.');
    assert.equal(await page.$eval('#unit-text-method', ({ value }) => value), '1');

    const content = paragraph('<unit-text>1.5 hour</unit-text> or <unit-text places="0">2 hour</unit-text>');
    const id = await site.publish('author', content);
    assert.deepEqual(await linesOf(await open(`/?p=${id}`)), ['[1,50 hr] or [2 hr]']);
    const editor = await BlockEditor.on(await open(`/wp-admin/post.php?post=${id}&action=edit`, 'author'));
    await editor.select('1.5 h', { collapse: true });
    await expectPreview(editor.page, '1,50 hr');
  });

  it('shows what is wrong with a value as it is typed, and does not send it', async () => {
    const page = await openScreen();
    const wrong = {
      places: 'two',
      color: 'reddish',
      to: 'bananas',
      step: '0',
      via: 'flour',
      declarations: '<units-register category="thing" keywords="stick"></units-register>',
    };
    for (const [name, value] of Object.entries(wrong)) {
      await page.type(`#unit-text-${name}`, value);
      await page.waitForSelector(`#unit-text-${name}-problem::-p-text(${/thing|^\w+$/.exec(value)[0]})`);
      if (name === 'places') await expectPreview(page, '1250.5 km/h', /“two” is not valid for places/);
    }
    await page.click('#unit-text-settings summary');
    await page.click('#submit');
    await page.waitForSelector('details[open] :invalid:focus');
    assert.equal(await stored(), null);
  });

  const cell = (row, field) => `#unit-text-rules tbody tr:nth-child(${row}) [data-field="${field}"]`;

  it('takes rules as rows of a table, and lets one be removed', async () => {
    const page = await open(SCREEN, 'admin');
    await page.click('#unit-text-find');
    await page.select('#unit-text-subject', 'cooking');
    await page.select('#unit-text-system', 'metric');
    await page.type(cell(1, 'words'), 'teff, "teff" flour');
    await page.type(cell(1, 'to'), 'g');
    await page.type(cell(1, 'via'), '200 g/cup');
    await page.type(cell(2, 'words'), 'won');
    await page.select(cell(2, 'action'), 'skip');
    await page.type(cell(3, 'words'), 'board');
    await page.select(cell(3, 'action'), 'keep');
    await screenshot(page, 'settings-rules');
    await follow(page, '#submit');
    const lines = ['Add 2 cups of teff.', 'We won 2 cups.', 'Use a 12 inch board.'];
    const path = `/?p=${await site.publish('author', lines.map(paragraph).join(''))}`;
    assert.deepEqual(await foundIn(await open(path)), [
      'Add [2 cups (400 g)] of teff.',
      'We won 2 cups.',
      'Use a [12 inch] board.',
    ]);

    await page.bringToFront();
    await page.click('#unit-text-rules tbody tr:nth-child(2) button');
    await follow(page, '#submit');
    assert.deepEqual((await stored()).rules, [
      { words: 'teff, "teff" flour', action: '', to: 'g', via: '200 g/cup' },
      { words: 'board', action: 'keep', to: '', via: '' },
    ]);
  });

  it('says what is wrong with a rule or a selector, and does not send it', async () => {
    const page = await open(SCREEN, 'admin');
    await page.type(cell(1, 'to'), 'bananas');
    await page.waitForSelector('#unit-text-rules-problem::-p-text(Give the words)');
    await page.type(cell(1, 'words'), 'teff');
    await page.waitForSelector('#unit-text-rules-problem::-p-text(“bananas”)');
    await page.type(cell(2, 'words'), 'rye');
    await page.waitForSelector('#unit-text-rules-problem::-p-text(choose another action)');
    await page.type('#unit-text-for', '.card,');
    await page.waitForSelector('#unit-text-for-problem::-p-text(not a list of CSS selectors)');
    await page.click('#submit');
    await page.waitForSelector(':invalid:focus');
    assert.equal(await stored(), null);
  });

  it('takes more places to find in, and places to leave alone', async () => {
    const page = await open(SCREEN, 'admin');
    await page.click('#unit-text-find');
    await page.type('#unit-text-for', 'h1[class*="post-title"], main > .card');
    await page.type('#unit-text-except', 'blockquote');
    await follow(page, '#submit');
    const content = customHtml('<p>It is 2 kg.</p><blockquote>Not 3 kg.</blockquote>');
    const post = await open(`/?p=${await site.publish('author', content, { post_title: 'After 5 km' })}`);
    assert.deepEqual(await foundIn(post, 'h1.wp-block-post-title, .entry-content'), [
      'After [5 km]',
      'It is [2 kg].',
      'Not 3 kg.',
    ]);
  });

  it('keeps the value before one that is not valid, where no script has checked it', async () => {
    const settings = { 'source-lang': 'en-GB', places: '1' };
    await site.php(`update_option('unit_text_defaults', $input);`, { settings });
    const page = await open(SCREEN, 'admin');
    const given = { 'source-lang': 'English', places: 'two', figures: '0', font: 'Arial', form: 'long' };
    await submit(page, {
      _wpnonce: await page.$eval('#_wpnonce', ({ value }) => value),
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [`unit_text_defaults[settings][${name}]`, value]),
      ),
    });
    assert.deepEqual((await stored()).settings, { ...settings, form: 'long' });
  });

  it('offers the common choices first, in words and with examples', async () => {
    const page = await open(SCREEN, 'admin');
    const titles = await page.$$eval('#unit-text-settings > table th', (all) =>
      all.map(({ innerText }) => innerText),
    );
    assert.deepEqual(titles.slice(0, 4), [
      'Find quantities',
      'Authors write in',
      'The site is about',
      'Convert to',
    ]);
    const options = await page.$$eval('#unit-text-settings option', (all) =>
      all.map(({ value, text }) => ({ value, text: text.replace(/\s/g, ' ') })),
    );
    assert.deepEqual(
      options.filter(({ value, text }) => value === text),
      [],
    );
    assert.ok(options.some(({ text }) => text === 'US units: 5 km (3.1 mi)'));
  });

  describe("starts from the site's language and region", () => {
    const shown = async (quantity, locale) =>
      linesOf(await open(`/?p=${await site.publish('author', quantity)}&locale=${locale}`));
    const activateInGerman = () =>
      site.php(
        `add_filter('locale', fn () => 'de_DE_formal', 20); do_action('activate_unit-text/unit-text.php');`,
      );

    it('on the screen', async () => {
      const page = await open(`${SCREEN}&locale=de_AT`, 'admin');
      const chosen = await page.$eval('#unit-text-source-lang :checked', ({ value, text }) => [value, text]);
      assert.deepEqual(chosen, ['de-AT', 'German (AT), as the site']);
    });

    it('on an English site that has saved nothing', async () => {
      const pint = '<unit-text to="mL" conversion="only">1 pint</unit-text>';
      assert.deepEqual(await shown(pint, 'en_US'), ['[473 mL]']);
      assert.deepEqual(await shown(pint, 'en_GB'), ['[568 mL]']);
    });

    it('on another site when it is activated, unless its posts have been read as English', async () => {
      await site.php(`foreach (get_posts(['numberposts' => -1]) as $post) wp_delete_post($post->ID, true);`);
      await activateInGerman();
      assert.deepEqual(await shown('<unit-text>2,5 Kilogramm</unit-text>', 'de_DE'), ['[2,5 kg]']);
      await site.php(`delete_option('unit_text_defaults');`);
      await activateInGerman();
      assert.equal(await stored(), null);
    });
  });

  for (const [index, { locale, option, shown }] of RELEASED.sites.entries()) {
    it(`opens what the release stored, and shows a post as it did (site ${index + 1})`, async () => {
      await site.php(`update_option('unit_text_defaults', unserialize($input));`, option);
      const before = await stored();
      const id = await site.publish('author', RELEASED.post);
      assert.deepEqual(await linesOf(await open(`/?p=${id}&locale=${locale}`)), [shown]);

      const page = await open(`${SCREEN}&locale=${locale}`, 'admin');
      const filled = await page.$$eval('[data-setting]', (all) =>
        all.filter(({ value }) => value).map(({ dataset, value }) => [dataset.setting, value]),
      );
      assert.deepEqual(Object.fromEntries(filled), { ...before.settings });
      if (before.settings['source-lang'] === 'English') {
        await page.waitForSelector('#unit-text-source-lang:invalid');
      } else {
        await follow(page, '#submit');
      }
      assert.deepEqual(await stored(), before);
    });
  }

  it('opens a site that found quantities by wrapping them, and shows its posts as it did', async () => {
    await site.php(`update_option('unit_text_defaults', unserialize($input));`, RELEASED_FINDING.option);
    const before = await stored();
    const asReader = (page) =>
      page.evaluateOnNewDocument(() => localStorage.setItem('unit-text-system', 'metric'));
    for (const { content, subject, shown } of RELEASED_FINDING.posts) {
      const id = await site.publish('author', content, { meta_input: { _unit_text_subject: subject } });
      const post = await open(`/?p=${id}`, null, asReader);
      assert.deepEqual(await foundIn(post), shown);
      await post.evaluate(() => localStorage.clear());
    }
    await follow(await open(SCREEN, 'admin'), '#submit');
    assert.deepEqual(await stored(), before);
  });

  it('says what it leaves out, and escapes what it keeps', async () => {
    const page = await openScreen();
    const awkward = `a" title='b' & c`;
    await page.type('#unit-text-language', awkward);
    await page.$eval('#unit-text-form option:checked', (option) => (option.value = 'short'));
    await page.$eval('#unit-text-settings', (form) => (form.noValidate = true));
    await page.type(
      '#unit-text-declarations',
      '<b>x</b><units-labels liter="</textarea>" onclick="f()" style="top:0">',
    );
    await follow(page, '#submit');

    assert.match(await notices(page), /“short” is not valid for “Show units”, and was not saved\./);
    assert.match(await notices(page), /left out: <b> x <\/b> onclick style$/m);
    const declarations = '<units-labels liter="&lt;/textarea&gt;"></units-labels>';
    assert.deepEqual(await stored(), {
      settings: { 'source-lang': 'en-US', language: awkward },
      declarations,
    });
    assert.equal(await page.$eval('#unit-text-language', ({ value }) => value), awkward);
    assert.equal(await page.$eval('#unit-text-declarations', ({ value }) => value), declarations);

    const post = await open(`/?p=${await site.publish('author', '<unit-text>1 m</unit-text>')}`);
    const attributes = await post.$eval('units-config', ({ attributes }) =>
      [...attributes].map(({ value }) => value),
    );
    assert.deepEqual(attributes, ['default', 'en-US', awkward]);
  });

  it('takes no form without its nonce', async () => {
    assert.equal(await submit(await openScreen(), { 'unit_text_defaults[settings][form]': 'long' }), 403);
    assert.equal(await stored(), null);
  });

  it('is closed to an Author, even with a nonce of their own', async () => {
    const page = await open(SCREEN, 'author');
    assert.match(await page.$eval('body', ({ innerText }) => innerText), /not allowed to access this page/);
    const cookies = await page.browserContext().cookies();
    const _wpnonce = await site.php(
      `$_COOKIE[LOGGED_IN_COOKIE] = urldecode($input);
       wp_set_current_user(get_user_by('login', 'author')->ID);
       return wp_create_nonce('unit_text_defaults-options');`,
      cookies.find(({ name }) => name.startsWith('wordpress_logged_in')).value,
    );
    assert.equal(await submit(page, { _wpnonce, 'unit_text_defaults[settings][form]': 'long' }), 403);
    assert.equal(await stored(), null);
  });

  it('leaves posts whole and no option behind when the plugin is deleted', async () => {
    await follow(await openScreen(), '#submit');
    assert.notEqual(await stored(), null);
    const id = await site.publish('author', 'Take <unit-text value="5 mg"></unit-text> daily', {
      meta_input: { _unit_text_subject: 'medicine' },
    });
    await site.php(
      `require_once ABSPATH . 'wp-admin/includes/plugin.php'; deactivate_plugins($input); uninstall_plugin($input);`,
      'unit-text/unit-text.php',
    );
    assert.equal(await stored(), null);
    assert.deepEqual(await site.php(`return get_post_meta($input, '_unit_text_subject');`, id), []);
    const page = await open(`/?p=${id}`);
    assert.equal(await page.$eval('.entry-content', ({ innerText }) => innerText), 'Take 5 mg daily');
  });
});

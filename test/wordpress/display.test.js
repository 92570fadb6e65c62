import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { customHtml, paragraph } from './support/block-editor.js';
import { choose, follow, foundIn, linesOf, useWordPress } from './support/wordpress.js';

describe('a post as it is displayed', () => {
  const { site, open } = useWordPress();

  const setDefaults = (defaults) => site.php(`update_option('unit_text_defaults', $input);`, defaults);
  const show = async (content, fields) => open(`/?p=${await site.publish('admin', content, fields)}`);
  const about = (subject) => ({ meta_input: { _unit_text_subject: subject } });

  afterEach(() =>
    site.php(`switch_theme(WP_Theme::get_core_default_theme()->get_stylesheet());
      delete_option('unit_text_defaults');
      foreach (get_posts(['numberposts' => -1]) as $post) wp_delete_post($post->ID, true);`),
  );

  it('has its quantities found once the box is ticked, and nothing stored in it', async () => {
    const content = paragraph('We walked 14 kilometres in 2019, with <strong>2 kg</strong> of bread.');
    const id = await site.publish('author', content);
    const screen = await open('/wp-admin/options-general.php?page=unit-text', 'admin');
    await screen.click('#unit-text-find');
    await screen.select('#unit-text-system', 'us');
    await follow(screen, '#submit');

    assert.deepEqual(await foundIn(await open(`/?p=${id}`)), [
      'We walked [14 kilometres (8.7 mi)] in 2019, with [2 kg (4.4 lb)] of bread.',
    ]);
    assert.equal(await site.contentOf(id), content);
    assert.doesNotMatch(await site.get('/?feed=rss2'), /units-/);
    assert.doesNotMatch(await site.get(`/?rest_route=/wp/v2/posts/${id}`), /units-/);

    await screen.bringToFront();
    await screen.click('#unit-text-find');
    await follow(screen, '#submit');
    assert.doesNotMatch(await site.get(`/?p=${id}`), /units-find|data-units|plugins\/unit-text/);
  });

  describe('with finding on', () => {
    beforeEach(() => setDefaults({ find: true }));

    it('keeps the place and size of every block', async () => {
      const blocks = [
        '<!-- wp:heading --><h2>After 5 km</h2><!-- /wp:heading -->',
        '<!-- wp:group {"align":"full"} --><div class="wp-block-group alignfull"><p>It is 3 kg.</p></div><!-- /wp:group -->',
        '<!-- wp:list --><ul><li>Add 2 kg<ul><li>or 4 kg</li></ul></li></ul><!-- /wp:list -->',
        '<!-- wp:quote --><blockquote class="wp-block-quote"><p>Far</p><cite>At 8 km</cite></blockquote><!-- /wp:quote -->',
        '<!-- wp:read-more {"content":"Walk 9 km with us"} /-->',
        customHtml('<a href="/"><figure>Of 6 kg</figure></a><table><tr><td>7 kg</td></tr></table>'),
      ];
      const path = `/?p=${await site.publish('admin', blocks.join('\n\n'))}`;
      const layoutOf = (page) =>
        page.$$eval('.entry-content :is(h2, div, p, ul, li, a, figure, cite)', (all) =>
          all.map((one) => [
            one.localName,
            one.parentElement.localName,
            one.offsetLeft,
            one.offsetTop,
            one.offsetHeight,
            // These are as wide as their text, whose gaps we set.
            one.matches('.wp-block-read-more, cite') || one.offsetWidth,
          ]),
        );
      const page = await open(path);
      await page.waitForSelector('td unit-text');
      const layout = await layoutOf(page);
      const marked = (await foundIn(page)).filter((line) => line.includes('['));
      assert.deepEqual(marked, [
        'After [5 km]',
        'It is [3 kg].',
        'Add [2 kg]',
        'or [4 kg]',
        'At [8 km]',
        'Walk [9 km] with us',
        'Of [6 kg]',
        '[7 kg]',
      ]);
      await setDefaults({});
      assert.deepEqual(layout, await layoutOf(await open(path)));
    });

    it('leaves what an author marked as it was, and reads through a raised power', async () => {
      const page = await show(
        'A <unit-text>10 square meter</unit-text> room of 3 meters, or 5 m<sup>2</sup>',
      );
      assert.deepEqual(await foundIn(page), ['A [10 m²] room of [3 meters], or [5 m²]']);
    });

    it('leaves the markup of a post byte for byte, and finds nothing in code, fields or skipped parts', async () => {
      const markup =
        '<pre>1 kg</pre><code>2 kg</code><svg><text>3 kg</text></svg><select><option>4 kg</option></select>' +
        '<textarea>5 kg</textarea><div data-units="skip"><div>6 kg</div>7 kg</div><script>String("8 kg")</script>' +
        '<p>9 kg<!-- 10 kg --></p>';
      const path = `/?p=${await site.publish('admin', customHtml(markup))}`;
      assert.ok((await site.get(path)).includes(markup));
      const marked = (await foundIn(await open(path))).filter((line) => line.includes('['));
      assert.deepEqual(marked, ['[9 kg]']);
    });

    it('never converts half of a number that markup cuts', async () => {
      await setDefaults({ find: true, settings: { system: 'us' } });
      const [line] = await foundIn(await show(customHtml('<p>It weighs 1<wbr>500 g.</p>')));
      assert.equal(line, 'It weighs 1500 g[(53 oz)].');
    });

    it("searches the post and not its title, and reports none of the plugin's selectors", async () => {
      const warnings = [];
      const id = await site.publish('author', 'It is 2 kg.', { post_title: 'After 5 km' });
      const page = await open(`/?p=${id}`, null, (page) =>
        page.on('console', (message) => warnings.push(message.text())),
      );
      assert.deepEqual(await foundIn(page, 'h1.wp-block-post-title, .entry-content'), [
        'After 5 km',
        'It is [2 kg].',
      ]);
      assert.deepEqual(
        warnings.filter((text) => text.startsWith('unit-text')),
        [],
      );
    });

    it('brings the pack of a language inside the post', async () => {
      const page = await show(paragraph('In Russia, <span lang="ru">90 km/h</span>'));
      assert.ok(await page.$('script[src*="/locales/ru.js"]'));
    });

    it('finds in a classic theme whatever it calls its content, and in text between blocks', async () => {
      await site.php(`switch_theme('classic');`);
      const content = paragraph('It is 2 kg.') + customHtml('Or 3 kg.');
      const path = `/?p=${await site.publish('admin', content)}`;
      assert.deepEqual(await foundIn(await open(path)), ['It is [2 kg].', 'Or [3 kg].']);
      assert.equal((await foundIn(await open(`${path}&odd-names`), '.story'))[0], 'It is [2 kg].');
    });

    it("keeps a post's rules and selectors from the other posts of a list", async () => {
      await site.php(`switch_theme('classic');`);
      await site.publish('author', '<units-rule words="walk" skip></units-rule>Carry 2 kg.');
      await site.publish('author', '<units-find for="body" system="us"></units-find>Lift 3 kg.');
      await site.publish('author', 'We walk 5 km.');
      const lines = await foundIn(await open('/'));
      assert.deepEqual(lines.sort(), ['Carry 2 kg.', 'Lift 3 kg.', 'We walk [5 km].']);
    });

    it('gives each post of a list its own subject, and the script in the head of a classic theme', async () => {
      await site.php(`switch_theme('classic');`);
      await setDefaults({ find: true, settings: { system: 'metric' } });
      await site.publish('author', 'Bake at 350F.', about('cooking'));
      await site.publish('author', 'It holds 350F in 2 kg.', about('science'));
      const page = await open('/');
      assert.ok(await page.$('head script[src*="/unit-text/"]'));
      const [baking, holding] = (await foundIn(page)).sort();
      assert.equal(baking, 'Bake at [350 F (180 °C)].');
      assert.doesNotMatch(holding, /°/);
    });
  });

  it("takes its subject before the site's, and after that of its own markup", async () => {
    await setDefaults({ settings: { subject: 'science', system: 'metric' } });
    const oven = '<unit-text>350F</unit-text>';
    const page = await show(
      `${oven} or <units-config subject="science">${oven}</units-config>`,
      about('cooking'),
    );
    assert.deepEqual(await linesOf(page), ['[350 F (180 °C)] or [350 F]']);
  });

  it("follows a switch, whatever the site's default system", async () => {
    await setDefaults({ settings: { system: 'metric' } });
    const page = await show(
      customHtml('<units-switch></units-switch>') + paragraph('<unit-text>5 km</unit-text>'),
    );
    await choose(page, 'US');
    assert.deepEqual(await linesOf(page), ['[5 km (3.1 mi)]']);
    await page.evaluate(() => localStorage.clear());
  });

  it("has the site's system where there is no switch, until the reader chooses on any page", async () => {
    await setDefaults({ settings: { system: 'metric' } });
    const path = `/?p=${await site.publish('author', '<unit-text>5 km</unit-text> <unit-text>2 lb</unit-text>')}`;
    const [unchosen, earlier] = [await open(path), await open(path)];
    assert.deepEqual(await linesOf(unchosen), ['[5 km] [2 lb (0.91 kg)]']);
    await choose(await show(customHtml('<units-switch systems="none uk us"></units-switch>')), 'As written');
    await earlier.waitForSelector('units-config[system="reader"]');
    assert.deepEqual(await linesOf(earlier), ['[5 km] [2 lb]']);
    assert.deepEqual(await linesOf(await open(path)), ['[5 km] [2 lb]']);
    await earlier.evaluate(() => localStorage.clear());
  });
});

import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import * as classes from 'unit-text/elements';
import { customHtml, paragraph } from './support/block-editor.js';
import { linesOf, oneSpace, useWordPress } from './support/wordpress.js';

const quantity = (source) => `<unit-text>${source}</unit-text>`;
const tagOf = (name) => name.replace(/\B[A-Z]/, '-$&').toLowerCase();

describe('a published post', () => {
  const { site, open } = useWordPress();
  afterEach(() =>
    site.php(`foreach (get_posts(['numberposts' => -1]) as $post) wp_delete_post($post->ID, true);`),
  );

  const saved = async (content) => site.contentOf(await site.publish('author', content));
  const shown = async (login, content) => linesOf(await open(`/?p=${await site.publish(login, content)}`));
  const plain = (html) =>
    site.php('return html_entity_decode(strip_tags($input, "<sup>"));', html).then(oneSpace);

  async function feedItem() {
    const page = await open('/readme.html');
    const item = await page.evaluate(
      (xml) => {
        const feed = new DOMParser().parseFromString(xml, 'text/xml');
        return ['description', 'encoded'].map((name) => feed.querySelector(`item ${name}`).textContent);
      },
      await site.get('/?feed=rss2'),
    );
    return Promise.all(item.map(plain));
  }

  describe('by an Author', () => {
    it('keeps every attribute that the elements observe', async () => {
      const markup = Object.entries(classes).map(([name, { observedAttributes }]) => {
        const attributes = [...observedAttributes, 'lang'].map((attribute) => ` ${attribute}="x"`);
        return `<${tagOf(name)}${attributes.join('')}>text</${tagOf(name)}>`;
      });
      assert.ok(markup.length >= 6);
      assert.equal(await saved(markup.join('\n')), markup.join('\n'));
    });

    it('keeps labels for built-in names and for those that it registers', async () => {
      const markup =
        '<units-register keywords="cubit"></units-register>' +
        '<units-labels lang="de" cubit="E" cubit-other="Ellen" liter="L" kilo-long="Kilo{0}" range="bis"></units-labels>';
      assert.equal(await saved(markup), markup);
    });

    it('keeps the global attributes that a span keeps, and no more of them', async () => {
      const attributes =
        ' style="color:red;behavior:none" data-id="7" aria-label="dose" aria-describedby="note" role="note"' +
        ' tabindex="0" hidden="hidden" contenteditable="true" onclick="f()"';
      const ofSpan = await saved(`<span${attributes}>5 m</span>`);
      assert.match(ofSpan, /style="color:red" data-id="7" aria-label="dose"/);
      for (const tag of Object.keys(classes).map(tagOf)) {
        assert.equal(await saved(`<${tag}${attributes}>5 m</${tag}>`), ofSpan.replaceAll('span', tag));
      }
    });

    it('loses handlers, and all other tags and attributes', async () => {
      const names = ['onclick', 'contenteditable', 'popover', 'x-init', 'meter-init'];
      const attributes = [...names, 'href'].map((name) => ` ${name}="color: red"`).join('');
      const register = `<units-register keywords="${names.join(' ')}"></units-register>`;
      assert.equal(
        await saved(
          `${register}<units-labels${attributes} liter="L"></units-labels>` +
            `<unit-text${attributes}>5 m</unit-text><units-other>6 m</units-other>`,
        ),
        `${register}<units-labels liter="L"></units-labels><unit-text>5 m</unit-text>6 m`,
      );
    });

    it('keeps the backslashes of TeX', async () => {
      const source = String.raw`\qty{3}{\metre\per\second}`;
      assert.equal(await saved(quantity(source)), quantity(source));
      assert.equal(await saved(`<unit-text value="${source}"/>`), quantity(source));
      assert.deepEqual(await shown('author', quantity(source)), ['[3 m s⁻¹]']);
    });

    it('gets no markup out of a value', async () => {
      const id = await site.publish('admin', `<unit-text value='<img src="x">'></unit-text>`);
      assert.match(await site.get(`/?p=${id}`), /<unit-text>&lt;img src="x"&gt;<\/unit-text>/);
    });

    it('lets no tag into its comments', async () => {
      const comment = await site.php(
        `return wp_kses($input, 'pre_comment_content');`,
        `Take ${quantity('5 mg')}`,
      );
      assert.equal(comment, 'Take 5 mg');
    });
  });

  // What is stored, what the page shows, and what is left where there are no tags.
  const FRAGILE = [
    ['<unit-text value="5 mg/kg"></unit-text>', '5 mg/kg', '5 mg/kg'],
    ['<unit-text value="6 mg"/>', '6 mg', '6 mg'],
    ['<unit-text value="7 mg">', '7 mg', '7 mg'],
    ['<UNIT-TEXT VALUE=8kg> </UNIT-TEXT>', '8 kg', '8kg'],
    ['<unit-text><5 mg</unit-text>', '<5 mg', '<5 mg'],
    ['<unit-text value=">9 mg"></unit-text>', '>9 mg', '>9 mg'],
    ['<unit-text value="<2 mg">a trace</unit-text>', '<2 mg', '<2 mg'],
    ['<unit-text value="1.125" unit="km"/>', '1.125 km', '1.125 km'],
    ['<unit-text unit="kg">2.5</unit-text>', '2.5 kg', '2.5 kg'],
    ['<unit-text>10<sup>3</sup> m</unit-text>', '10³ m', '10^3 m'],
  ];
  const sentence = (column, mark = (text) => text) =>
    `Take ${FRAGILE.map((row) => mark(row[column])).join(' or ')} daily.`;
  const tight = (text) => text.replace(/([<>]) /g, '$1');

  for (const login of ['author', 'admin']) {
    for (const [kind, wrap] of Object.entries({ blocks: paragraph, classic: (html) => html })) {
      it(`loses nothing on the page, in an excerpt or in a feed (${login}, ${kind})`, async () => {
        const lines = await shown(login, wrap(sentence(0)));
        assert.deepEqual(lines.map(tight), [sentence(1, (text) => `[${text}]`)]);
        const [excerpt, content] = await feedItem();
        assert.equal(excerpt, sentence(2));
        assert.equal(content, sentence(2).replace('<2 mg', 'a trace').replace('10^3', '10<sup>3</sup>'));
      });
    }
  }

  it('is found by its words and quantities, and not by the names of our tags', async () => {
    const dose = await site.publish('author', `<units-config places="1">${quantity('5 mg')}</units-config>`, {
      post_excerpt: '<digit-text>12</digit-text>',
    });
    const essay = await site.publish('author', `A text about units, such as ${quantity('1 km')}`);
    const found = await site.php(
      `return array_map(fn ($s) => (new WP_Query(['s' => $s, 'post_type' => 'post', 'fields' => 'ids']))->posts, $input);`,
      ['text', 'UNIT', 'config', 'digit', 'text km', '"5 mg"', 'mg -text'],
    );
    assert.deepEqual(found, [[essay], [essay], [], [], [essay], [dose], [dose]]);
  });

  it('keeps a written excerpt whole', async () => {
    await site.publish('author', 'Text', {
      post_excerpt: 'Take <unit-text value="<5 mg"></unit-text> daily.',
    });
    assert.equal((await feedItem())[0], 'Take <5 mg daily.');
  });

  it('never ends an excerpt inside a quantity', async () => {
    await site.publish('author', `${'word '.repeat(53)}${quantity('5 mg per kg')} is the dose.`);
    assert.match((await feedItem())[0], /word 5 mg per kg is \[…\]$/);
  });

  it('leaves the source to the element, and the text around it to WordPress', async () => {
    const sources = ['--5 m', `5'10"`, '2x4 m', '3 - 5 kg', '1...3 m'];
    const page = await open(
      `/?p=${await site.publish('author', `"Quoted" ${sources.map(quantity).join(' ')}`)}`,
    );
    assert.equal(
      await page.$eval('.entry-content', ({ textContent }) => textContent.trim()),
      `“Quoted” ${sources.join(' ')}`,
    );
  });

  it('does not convert a quantity that was saved with “none” to convert to', async () => {
    const content = '<units-config system="us"><unit-text to="none">5 km</unit-text></units-config>';
    assert.deepEqual(await shown('admin', content), ['[5 km]']);
  });

  it('keeps the spaces that were marked with a quantity', async () => {
    assert.deepEqual(await shown('author', 'Take<unit-text> 5 mg&nbsp;</unit-text>daily'), [
      'Take [5 mg] daily',
    ]);
  });

  it('leaves scripts, comments and code alone', async () => {
    const empty = '<unit-text value="5 m"></unit-text>';
    const untouched = `<script>const a = '${empty}';</script><!-- ${empty} --><textarea>${empty}</textarea>`;
    const html = await site.get(`/?p=${await site.publish('admin', customHtml(untouched))}`);
    assert.ok(html.includes(untouched));
    assert.doesNotMatch(html, /plugins\/unit-text/);
  });

  it('keeps a config around paragraphs and tables, and one inside a paragraph in its line', async () => {
    const content = `<units-config places="1">One ${quantity('1 m')}

Two <units-config places="2">${quantity('2 m')}</units-config> inline
<table><tr><td>${quantity('3 m')}</td></tr></table>
</units-config>

Four ${quantity('4 m')}`;
    const page = await open(`/?p=${await site.publish('author', content)}`);
    assert.equal((await page.$$('.entry-content p:empty')).length, 0);
    assert.deepEqual(await linesOf(page), ['One [1.0 m]', 'Two [2.00 m] inline', '[3.0 m]', 'Four [4 m]']);
  });

  it('gives the blocks inside a config the width of the others', async () => {
    const blocks = [
      paragraph('Outside'),
      customHtml('<units-config places="1">'),
      paragraph(quantity('1 m')),
      customHtml('</units-config>'),
    ];
    const page = await open(`/?p=${await site.publish('author', blocks.join('\n\n'))}`);
    const [outside, inside] = await page.$$eval('.entry-content p', (all) =>
      all.map(({ offsetWidth }) => offsetWidth),
    );
    assert.equal(inside, outside);
    assert.deepEqual(await linesOf(page), ['Outside', '[1.0 m]']);
  });

  describe('in a classic theme', () => {
    it("cannot change another post's quantities with labels or presets", async (t) => {
      const theme = await site.php(`$old = get_stylesheet(); switch_theme('classic'); return $old;`);
      t.after(() => site.php('switch_theme($input);', theme));
      const dose = `Take ${quantity('5 milligram')}`;
      const declaring = [
        `<units-labels gram="grain"></units-labels>${dose}`,
        `<units-config name="default" places="3"></units-config>${dose}`,
      ];
      const ids = [];
      for (const content of [...declaring, dose]) ids.push(await site.publish('author', content));
      assert.deepEqual((await linesOf(await open('/'))).sort(), [
        'Take 5 milligram',
        'Take 5 milligram',
        'Take [5 mg]',
      ]);
      assert.deepEqual(await linesOf(await open(`/?p=${ids[0]}`)), ['Take [5 mgrain]']);
      assert.deepEqual(await linesOf(await open(`/?p=${ids[1]}`)), ['Take [5.000 mg]']);
    });
  });
});

import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'parse5';
import { runCommand, siteOf } from '../support/command.js';

const RECIPE = ['--subject', 'cooking', '--source-lang', 'en-US', '--system', 'metric'];

const textIn = (node) => (node.value ?? node.childNodes?.map(textIn).join('') ?? '').replace(/\s/g, ' ');
const attributeOf = (node, name) => node.attrs?.find((one) => one.name === name)?.value;
const all = (node, tag) =>
  (node.childNodes ?? []).flatMap((child) => [
    ...(child.tagName && (!tag || child.tagName === tag) ? [child] : []),
    ...all(child, tag),
  ]);

function reviewOf(input, ...options) {
  const { status, stdout, stderr } = runCommand(['find', '--report', '-', ...options], { input });
  assert.equal(status, 0, stderr);
  return parse(stdout);
}

const groupsIn = (review) =>
  all(review, 'section').flatMap((section) =>
    all(section, 'article').map((article) => ({
      fate: attributeOf(section, 'id'),
      title: textIn(all(article, 'h3')[0]),
      sentences: all(article, 'li').map((item) => textIn(item.childNodes[0])),
      rules: all(article, 'code').map(textIn),
    })),
  );

const noticesIn = (review) =>
  all(review, 'p')
    .filter((node) => attributeOf(node, 'class') === 'notice')
    .map(textIn);
const listed = (input, ...options) =>
  JSON.parse(runCommand(['find', '--json', ...options], { input }).stdout).map(({ text }) =>
    text.replace(/\s/g, ' '),
  );

describe('the options of find', () => {
  it('say where to search, and how, in a page that does not', () => {
    const page = '<p>1 lb</p><main><p>2 cups milk</p><p class="ad">3 lb</p></main>';
    assert.deepEqual(listed(page, '--for', 'main', '--except', '.ad', ...RECIPE), ['2 cups (473 mL)']);
  });

  it('give way to what the page says, and stand in for its reader', () => {
    const page =
      '<units-find system="us">5 km</units-find> <units-find system="reader">3 mi</units-find> 9 lb';
    assert.deepEqual(listed(page, '--system', 'metric', '--for', 'body'), ['5 km (3.1 mi)', '3 mi (4.8 km)']);
    assert.deepEqual(listed(page), ['5 km (3.1 mi)', '3 mi']);
  });

  it('load the pack of the source’s language', () =>
    assert.deepEqual(listed('<p>Es misst 10 Zoll.</p>', '--source-lang', 'de', '--system', 'metric'), [
      '10 Zoll (25 cm)',
    ]));

  for (const [args, message] of [
    [['find', '--subject', 'food'], /“food” is not valid for --subject: use everyday, cooking/],
    [['find', '--system', 'reader'], /stands in for the reader/],
    [['find', '--source-lang', '??'], /--source-lang: use a language tag/],
    [['find', '--for', 'p >'], /“p >”/],
    [['find', '--report', ''], /--report is empty/],
    [['find', '--report', '-', '--json'], /would both print/],
    [['check', '--system', 'us'], /--system is for find/],
  ]) {
    it(`refuse ${args.join(' ')}`, () => {
      const { status, stdout, stderr } = runCommand(args, { input: '<p>5 km</p>' });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }
});

describe('the review', () => {
  const PAGE = `<main><p>Sift 2 cups flour. Rest it for 5 min. Add 1 cup milk, and 2 cups of milk.</p>
    <ul><li><b>8</b> <i>oz</i> cheddar</li><li>4 oz coffee</li><li>1 cup sugar</li><li>half-inch cubes</li></ul>
    <p>Type <code>5 lb</code>, or use <unit-text to="kg">3 lb</unit-text> of beef.</p></main>`;

  it('groups like conversions in their sentences, after what was refused or missed', () => {
    assert.deepEqual(
      groupsIn(reviewOf(PAGE, ...RECIPE)).map(({ fate, title, sentences }) => [fate, title, ...sentences]),
      [
        ['refused', 'oz 1 time on 1 page', '4 oz coffee'],
        ['missed', 'inch 1 time on 1 page', 'half-inch cubes'],
        ['converted', 'cup → g 2 times on 1 page', 'Sift 2 cups (250 g) flour.', '1 cup (200 g) sugar'],
        ['converted', 'cup → mL 2 times on 1 page', 'Add 1 cup (237 mL) milk, and 2 cups of milk.'],
        ['converted', 'oz → g 1 time on 1 page', '8 oz (227 g) cheddar'],
        ['converted', 'lb → kg 1 time on 1 page', 'Type 5 lb, or use 3 lb (1.4 kg) of beef.'],
        ['unchanged', 'min 1 time on 1 page', 'Rest it for 5 min.'],
      ],
    );
  });

  it('offers only rules that change their group, once they are in the page', () => {
    const groups = groupsIn(reviewOf(PAGE, ...RECIPE));
    assert.deepEqual(
      groups.map(({ rules }) => rules.length),
      [2, 0, 2, 1, 1, 0, 0],
    );
    for (const { fate, title, rules } of groups) {
      for (const rule of rules) {
        const after = groupsIn(reviewOf(PAGE + rule, ...RECIPE));
        assert.ok(!after.some((group) => group.fate === fate && group.title === title), rule);
      }
    }
  });

  it('names no word in a rule that stands beside other quantities too', () => {
    const page = '<p>A desk 30 in wide.</p><p>A shelf 20 inches long.</p><p>A 32 fl. oz. bottle.</p>';
    const rules = groupsIn(reviewOf(page, ...RECIPE)).flatMap((group) => group.rules);
    assert.deepEqual(
      rules.map((rule) => /words="(.*?)"/.exec(rule)[1]),
      ['inches', 'fl. oz'],
    );
  });

  it('shows what a subject leaves alone, with the rule that converts it', () => {
    const [group] = groupsIn(
      reviewOf('<p>A 27-inch monitor.</p>', '--subject', 'everyday', '--system', 'metric'),
    );
    assert.deepEqual(
      [group.fate, group.rules],
      ['refused', ['<units-rule words="inch" to="cm"></units-rule>']],
    );
  });

  it('offers both readings of a temperature that may be a change', () => {
    const [group] = groupsIn(reviewOf('<p>The Paris Agreement speaks of 2 °C.</p>', '--system', 'us'));
    assert.deepEqual(
      group.rules.map((rule) => /temperature="(\w+)"/.exec(rule)[1]),
      ['absolute', 'difference'],
    );
  });

  it('sees no miss in words that only look like units', () =>
    assert.deepEqual(
      groupsIn(reviewOf('<p>Pound it for miles. Earn $130 in value, as 1 in ten do.</p>', ...RECIPE)),
      [],
    ));

  it('does not count as a miss what a rule skips', () =>
    assert.deepEqual(
      groupsIn(reviewOf('<p>We won 2 cups.</p><units-rule words="won" skip></units-rule>', ...RECIPE)),
      [],
    ));

  it('names the settings that would find the misses', () =>
    assert.match(
      noticesIn(reviewOf('<p>2 cups flour</p><p>1 cup milk</p>', '--system', 'metric'))[0],
      /subject="cooking" source-lang="en-US"/,
    ));

  it('shows both ways where the reader chooses, and says so', () => {
    const review = reviewOf(
      '<units-find system="reader"><p>Walk 5 km.</p><p>Drive 3 miles.</p></units-find>',
    );
    assert.deepEqual(
      groupsIn(review).flatMap(({ sentences }) => sentences),
      ['Walk 5 km (3.1 mi).', 'Drive 3 miles (4.8 km).'],
    );
    assert.match(noticesIn(review)[0], /both ways/);
  });

  it('says what is wrong with the site’s settings and selectors', () => {
    const notices = noticesIn(reviewOf('<units-rule words="x"></units-rule><p>5 km</p>', '--for', '.post'));
    assert.deepEqual(
      notices.map((notice) => /no conversion|\.post|does nothing/.exec(notice)[0]),
      ['no conversion', '.post', 'does nothing'],
    );
  });

  it('stays short for a large site', () => {
    const page = Array.from({ length: 300 }, (_, index) => `<p>Add ${index + 1} oz of cheddar.</p>`).join('');
    const [group, more] = groupsIn(reviewOf(page, ...RECIPE)).filter(({ title }) =>
      title.startsWith('oz → g'),
    );
    assert.deepEqual([group.sentences.length, more], [1, undefined]);
  });

  it('keeps the site’s text and its file names as text, and links from where it lies', (context) => {
    const name = 'site/a "b" <i>#1?.html';
    const text = 'Use &lt;script&gt;x&lt;/script&gt; &amp;amp; 2 lb &lt;img src=x&gt; "here".';
    const site = siteOf(context, { [name]: `<table><tr><th>&lt;u&gt;</th><td>${text}</td></tr></table>` });
    assert.equal(site.run('find', 'site', '--system', 'metric', '--report', 'out/review.html').stdout, '');
    const review = parse(site.read('out/review.html'));
    assert.deepEqual(groupsIn(review)[0].sentences, [
      '<u>: Use <script>x</script> &amp; 2 lb (0.91 kg) <img src=x> "here".',
    ]);
    assert.deepEqual(
      all(review).filter(({ tagName }) => ['script', 'img', 'i', 'u'].includes(tagName)),
      [],
    );
    const url = new URL(attributeOf(all(all(review, 'cite')[0], 'a')[0], 'href'), 'file:///out/review.html');
    assert.equal(decodeURIComponent(url.pathname), `/${name}`);
  });

  it('is never written over a page of the site', (context) => {
    const files = { 'site/a.html': '<p>2 lb</p>', 'b.html': '<!doctype html><p>1 lb</p>' };
    const site = siteOf(context, files);
    symlinkSync('site/a.html', join(site.folder, 'link.html'));
    for (const target of ['site/a.html', 'link.html', 'b.html', 'site']) {
      assert.equal(site.run('find', 'site', '--report', target).status, 2, target);
    }
    for (const [name, content] of Object.entries(files)) assert.equal(site.read(name), content);
    assert.deepEqual(readdirSync(join(site.folder, 'site')), ['a.html']);
  });

  it('takes the place of an earlier review, which it does not search', (context) => {
    const site = siteOf(context, { 'a.html': '<p>2 lb</p>' });
    const run = () => [
      site.run('find', '.', '--system', 'metric', '--report', 'r.html').stderr,
      site.read('r.html'),
    ];
    assert.deepEqual(run(), run());
  });
});

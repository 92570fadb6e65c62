import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { runCommand, siteOf } from '../support/command.js';
import { FAULTY_PAGES } from '../support/site-pages.js';

const GOOD = '<p><unit-text>5 meter</unit-text></p>';
const BAD = '<h1>Title</h1>\r\n<p>é <unit-text>5 blorp</unit-text></p>';

const findingsIn = (input) => JSON.parse(runCommand(['check', '--json'], { input }).stdout);
const placesIn = (stdout) => stdout.match(/^.+?:\d+:\d+(?= )/gm);

describe('unit-text check', () => {
  it('exits 0 with a summary where all is well', (context) => {
    const { status, stdout, stderr } = siteOf(context, { 'a.html': GOOD }).run('check', 'a.html');
    assert.deepEqual([status, stdout, stderr], [0, '', '1 quantity in 1 file: 0 diagnostics.\n']);
  });

  it('prints file:line:column message for the HTML files of a folder, and exits 1', (context) => {
    const site = siteOf(context, {
      'my site/b.HTM': `\ufeff<UNIT-TEXT>5 blorp</UNIT-TEXT>`,
      'my site/a/index.html': BAD,
      'my site/notes.md': BAD,
      'my site/node_modules/x.html': BAD,
    });
    symlinkSync('..', join(site.folder, 'my site/a/loop'), 'junction');
    const { status, stdout } = site.run('check', 'my site');
    assert.equal(status, 1);
    assert.deepEqual(placesIn(stdout), [
      `${join('my site/a/index.html')}:2:6`,
      `${join('my site/b.HTM')}:1:1`,
    ]);
    assert.match(stdout, /:2:6 “blorp”/);
    assert.equal(site.read('my site/a/index.html'), BAD);
  });

  it('reads standard input, and prints JSON', () => {
    const [{ message, ...place }] = findingsIn(BAD);
    assert.deepEqual(place, { file: '<stdin>', line: 2, column: 6, code: 'unknown-word' });
    assert.match(message, /blorp/);
    assert.deepEqual(findingsIn(GOOD), []);
  });

  for (const [what, [markup, , codes]] of Object.entries(FAULTY_PAGES)) {
    it(`finds ${what}`, () =>
      assert.deepEqual(
        findingsIn(markup).map(({ code }) => code),
        codes,
      ));
  }

  for (const [markup, message] of [
    ['<p><unit-text>5 m</p>', /<unit-text> has no end tag/],
    ['<p><unit-text value="5 m">five</p>', /<unit-text> has no end tag/],
    ['<units-config name="tight" space="none"/><p>Text</p>', /<units-config> has no end tag/],
    ['<p><units-config places="1">One</p><p>Two</p></units-config>', /cut short by the end of its paragraph/],
    ['<p><units-config places="1"><div>One</div></units-config>', /cut short by the end of its paragraph/],
    ['<unit-text>8</del>9 kg</unit-text>', /may stand for a “~”/],
    ['<units-keywords category="units"></units-keywords>', /not a category/],
    [
      '<unit-text sourceLang="de">1.500 kg</unit-text>',
      /“sourcelang” is not an attribute: write source-lang/,
    ],
    ['<units-config rangeUnit="all"></units-config>', /write range-unit/],
    ['<unit-text source-lang="german">1.5 kg</unit-text>', /not valid for source-lang:/],
    ['<unit-config places="1"><unit-text>5 m</unit-text></unit-config>', /write <units-config>/],
    ['<units-text>5 m</units-text>', /write <unit-text>/],
  ]) {
    it(`finds the fault in ${markup}`, () => {
      const findings = findingsIn(markup);
      assert.equal(findings.length, 1);
      assert.match(findings[0].message, message);
    });
  }

  it('passes over the tags and attributes of others', () => {
    assert.deepEqual(findingsIn('<unit-price sourceLang="de">5</unit-price>'), []);
  });

  it('names the packs that the pages load and --locales does not', () => {
    const scripts = ['de', 'fr', 'menu'].map((name) => `<script src="/js/locales/${name}.js"></script>`);
    const input = scripts.join('') + GOOD;
    const { status, stderr } = runCommand(['check', '--locales', 'de-CH'], { input });
    assert.equal(status, 0);
    assert.match(stderr, /use --locales de-CH,fr\.\n/);
    assert.doesNotMatch(runCommand(['check', '--locales', 'de,fr'], { input }).stderr, /--locales/);
  });

  it('passes over scripts, comments and text areas', () => {
    const tag = '<unit-text>5 blorp</unit-text>';
    assert.deepEqual(findingsIn(`<script>'${tag}'</script><!-- ${tag} --><textarea>${tag}</textarea>`), []);
  });

  it('reports what it cannot read, goes on, and exits 2', (context) => {
    const site = siteOf(context, {
      'a.html': Buffer.from([0xff, 0x00, 0xc3]),
      'b.html': BAD,
      'empty/x.md': '',
    });
    const { status, stdout, stderr } = site.run('check', 'missing.html', 'a.html', 'empty', 'b.html');
    assert.equal(status, 2);
    assert.deepEqual(placesIn(stdout), ['b.html:2:6']);
    assert.match(
      stderr,
      /^missing.html: There is no such.*\na.html: .*UTF-8.*\nempty: It holds no .html.*\n.*3 paths failed/,
    );
  });
});

describe('the arguments', () => {
  it('give help and the version', () => {
    assert.match(runCommand(['--help']).stdout, /check[^]*render[^]*--locales/);
    assert.match(runCommand(['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
  });

  for (const [args, message] of [
    [[], /use check or render/],
    [['check'], /<stdin>: It is empty: name a file/],
    [['chek'], /“chek” is not a command/],
    [['check', '--jsno'], /--jsno/],
    [['check', '--out', 'x'], /--out is for render/],
    [['render', '--out', ''], /--out is empty/],
    [['check', '--locales', 'xx'], /no language pack for “xx”: use af, /],
  ]) {
    it(`exit 2 with the cure for "${args.join(' ')}"`, () => {
      const { status, stdout, stderr } = runCommand(args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { examine } from '../../dist/esm/integrations/html/index.js';
import { quantityTexts, runCommand, siteOf, textOf } from '../support/command.js';

const render = (bytes) => examine(Buffer.from(bytes)).render();
const MARK = /<unit-text value="[^"]*">.*?<\/unit-text>/g;

describe('unit-text find', () => {
  const PAGE =
    '<p>1 kg</p>\r\n<units-find system="us"><p>&eacute;😀\r\nWalk&nbsp;5\r\n  km.</p></units-find>';

  it('prints each mark with its place and result, and writes nothing', (context) => {
    const site = siteOf(context, { 'a.html': PAGE });
    const { status, stdout, stderr } = site.run('find', '.');
    assert.deepEqual([status, stderr], [0, '1 quantity in 1 file: 1 found.\n']);
    assert.equal(stdout.replace(/\xa0/g, ' '), 'a.html:3:11 5 km → 5 km (3.1 mi)\n');
    assert.equal(site.read('a.html'), PAGE);
  });

  it('prints JSON', () => {
    const [{ text, ...mark }] = JSON.parse(runCommand(['find', '--json'], { input: PAGE }).stdout);
    assert.deepEqual(mark, { file: '<stdin>', line: 3, column: 11, source: '5\n  km' });
    assert.match(text, /3\.1\smi/);
    assert.equal(runCommand(['find', '--json'], { input: '<p>None</p>' }).stdout, '[]\n');
  });

  it('searches the whole of a page that has no <units-find>, and says so', () => {
    const { stdout, stderr } = runCommand(['find'], { input: '<title>1 kg</title><p>14km</p>' });
    assert.match(stdout, /^<stdin>:1:23 14km → 14\skm\n$/);
    assert.match(stderr, /1 file with no <units-find> searched whole/);
  });
});

describe('unit-text check, with <units-find>', () => {
  const messagesOf = (page) => examine(Buffer.from(page)).findings.map(({ message }) => message);

  it('gives the diagnostic of a mark the place of the mark', () => {
    const { status, stdout } = runCommand(['check'], {
      input: '<units-find space="huge">\n<p>A 5 km walk</p></units-find>',
    });
    assert.equal(status, 1);
    assert.match(stdout, /^<stdin>:2:6 “huge”/);
  });

  it('reports a selector only if it matches in no file', (context) => {
    const head = '<script src="/all.js" data-find=".post" data-except=".comments"></script>';
    const site = siteOf(context, { 'index.html': head, 'post.html': `${head}<p class="post">1 kg</p>` });
    const { status, stdout } = site.run('check', '.');
    assert.equal(status, 1);
    assert.match(stdout, /^index.html:1:1 The selector “.comments” matches nothing[^\n]*\n$/);
  });

  it('reports no miss', () => {
    assert.deepEqual(messagesOf('<units-find>5 blorp in 364m or 3 in a row</units-find>'), []);
  });

  it('reports a tag that is misspelled or cut short, and a wrong switch', () => {
    assert.match(messagesOf('<unit-find>1 kg</unit-find>')[0], /write <units-find>/);
    assert.match(messagesOf('<p><units-find></p><p>1 kg</p></units-find>')[0], /cut short/);
    assert.match(messagesOf('<units-switch systems="metric klingon"></units-switch>')[0], /klingon/);
  });
});

describe('unit-text render, with <units-find>', () => {
  const ENCODINGS = {
    'utf-8': { write: (page) => Buffer.from(page), read: String },
    'windows-1252': {
      write: (page) => Buffer.from(page.replaceAll('😀', '&#x1F600;'), 'latin1'),
      read: (bytes) => bytes.toString('latin1'),
    },
    'utf-16': {
      write: (page) => Buffer.from(`\ufeff${page}`, 'utf16le'),
      read: (bytes) => bytes.toString('utf16le'),
    },
  };
  const QUANTITIES = [
    '5 kg',
    '5&nbsp;kg',
    '&#53;&#x20;k&#103;',
    '5\r\n kg',
    '20 &degC',
    '7 µm',
    '5 m<SUP>2</SUP>',
  ];
  const FILLERS = [
    ...[
      'é',
      '😀',
      '&#x1F600;',
      '&amp;',
      '&amp',
      '&notit;',
      '&fjlig;',
      '&',
      'R&D;',
      '<',
      '\r\n',
      '\r',
      '\n',
      '\t',
    ],
    ...[
      '</b>',
      '<i>x</i>',
      '<BR/>',
      '<!-- 1 kg -->',
      '<code>1 kg</code>',
      '<P CLASS=a>x</P>',
      '</p>',
      '<hr>',
    ],
  ];

  it('changes the marks and no other byte, in any encoding, and then nothing more', () => {
    const filler = fc.array(fc.constantFrom(...FILLERS), { maxLength: 4 }).map((parts) => parts.join(' '));
    const gap = fc.constantFrom(' ', '\r\n', '&nbsp;', '&nbsp');
    const clauses = fc.array(fc.tuple(filler, gap, fc.constantFrom(...QUANTITIES)), { maxLength: 5 });
    const check = (charset, parts) => {
      const { write, read } = ENCODINGS[charset];
      const pageOf = (spell) => {
        const body = parts.map(([before, space, quantity]) => `${before} add${space}${spell(quantity)}, `);
        return write(`<meta charset=${charset}><div><units-find>${body.join('')}</units-find></div>\r\n`);
      };
      const once = render(pageOf((quantity) => quantity));
      assert.equal(read(once).replace(MARK, '@'), read(pageOf(() => '@')));
      assert.deepEqual(render(once), once);
    };
    const properties = fc.property(fc.constantFrom(...Object.keys(ENCODINGS)), clauses, check);
    fc.assert(properties, { seed: 1, numRuns: 500 });
  });

  it('keeps the text of any soup of tags, and settles in one run', () => {
    const part = fc.constantFrom(
      ...[
        '<p>',
        '</p>',
        '<b>',
        '</b>',
        '<a>',
        '<table>',
        '<tr>',
        '<td>',
        '</tr>',
        '</table>',
        '</body>',
        '<select>',
      ],
      ...[
        ' 5',
        ' ',
        ' kg',
        ' 5 kg ',
        ' 6 km ',
        ' to ',
        'word',
        '<sup>',
        '</sup>',
        '</units-find>',
        '<units-find>',
      ],
      ...['<unit-text value="1 g"/>', '<unit-text>2 g</unit-text>'],
    );
    const wordsIn = (html) => textOf(String(html)).replace(/[12] g|[\s⋅]/g, '');
    const check = (parts) => {
      const page = `<units-find>${parts.join('')}`;
      const once = render(page);
      assert.equal(wordsIn(once), wordsIn(page));
      assert.equal(String(render(once)), String(once));
    };
    fc.assert(fc.property(fc.array(part, { maxLength: 12, size: 'max' }), check), { seed: 1, numRuns: 500 });
  });

  it('leaves to the script a quantity that a stray tag cuts in two', () => {
    const rendered = String(render('<units-find>Add 5 </b>kg, then 6 kg.</units-find>'));
    assert.match(rendered, /^<units-find>Add 5 <\/b>kg, then <unit-text/);
  });

  it('looks at the sentence of a mark', () => {
    const page = '<units-find system="us"><p>It warmed by 10 °C.</p><p>It fell to 10 °C.</p></units-find>';
    assert.deepEqual(quantityTexts(String(render(page))), ['10 °C (18 °F)', '10 °C (50 °F)']);
  });
});

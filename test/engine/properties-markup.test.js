import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toHTML, toMathML, toText, typesetUnit } from 'unit-text/engine';
import { check } from './support/check.js';
import { anySettings, wellFormed } from './support/sources.js';

const markup = fc.constantFrom(
  '<b>',
  '</span><b>',
  '<b/>',
  '"><b>',
  "'><b>",
  '"b="',
  '&lt;',
  '&',
  '<!--',
  ']]>',
  '$&<b>',
);

const ELEMENT = /span|su[bp]|math|m(?:row|[inos]|text|space|su[bp]|subsup|frac|phantom|padded|sqrt|style)/
  .source;
const TEXT = /(?:[^<>&"]|&(?:amp|lt|gt|quot|#39);)*/.source;
const OWN_TAG = new RegExp(`<(/?)(${ELEMENT})(?: (?!b=)[a-z-]+="${TEXT}")*>`, 'g');

/** The engine's own tags nest, and all between them is escaped. */
function assertInert(result) {
  for (const output of [toHTML(result), toMathML(result)]) {
    const open = [];
    const text = output.replace(OWN_TAG, (_, closes, name) => {
      if (closes) assert.equal(open.pop(), name, output);
      else open.push(name);
      return '';
    });
    assert.deepEqual(open, [], output);
    assert.match(text, new RegExp(`^${TEXT}$`));
    if (toText(result).includes('&lt;')) assert.ok(text.includes('&amp;'), output);
  }
}

const LABELS =
  'meter kilo kilometer second solidus per times square inverse root to and percent meter-one meter-other per-long kilo-long';

describe('markup stays text', () => {
  it('anywhere in the source', () =>
    check(wellFormed, fc.nat(), markup, anySettings, (source, place, tag, settings) => {
      const at = place % (source.length + 1);
      assertInert(typesetUnit(source.slice(0, at) + tag + source.slice(at), settings));
    }));

  it('in a qualifier, an unknown divisor and a source over the limit', () =>
    check(markup, anySettings, (tag, settings) => {
      for (const source of [`5 m_{${tag}}/s`, `5 m/a${tag}`, `5 (${tag}`, tag.repeat(1001)]) {
        assertInert(typesetUnit(source, settings));
      }
    }));

  it('in labels', () =>
    check(markup, anySettings, (tag, settings) => {
      const labels = Object.fromEntries(LABELS.split(' ').map((name) => [name, tag]));
      assertInert(typesetUnit('-1 to 2 km²·s⁻¹/√Hz and 3 m per s, 4%', { ...settings, labels }));
    }));

  it('in registrations', () =>
    check(markup, anySettings, (tag, settings) => {
      const uses = {
        prefix: '5 zork m',
        unit: '5 zork/s',
        operator: '5 m zork s',
        suffix: '5 zork m',
        symbol: '5 zork',
        packaged: '5 zork',
      };
      for (const [category, source] of Object.entries(uses)) {
        const keywords = [{ category, keywords: `zork=${tag}`, symbols: tag }];
        assertInert(typesetUnit(`${source}, 6 ${tag}`, { ...settings, keywords }));
      }
    }));

  it('in settings', () =>
    check(
      markup,
      fc.constantFrom('color', 'font', 'lang', 'language', 'space', 'method', 'places'),
      (tag, name) => {
        for (const value of [tag, `red${tag}`, `bold ${tag}`])
          assertInert(typesetUnit('5 m', { [name]: value }));
      },
    ));

  it('and a colour cannot add a declaration', () => {
    const result = typesetUnit('5 m', { color: 'red;position:fixed' });
    assert.doesNotMatch(toHTML(result) + toMathML(result), /position/);
    assert.deepEqual(
      result.diagnostics.map(({ code }) => code),
      ['invalid-setting'],
    );
  });
});

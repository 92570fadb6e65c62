import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import MarkdownIt from 'markdown-it';
import { toText, typesetUnit } from '../../dist/esm/engine/index.js';
import { documentOf, useChromium } from '../support/visit.js';

const markdown = new MarkdownIt({ html: true, typographer: true });

describe('a page made by markdown-it with its typographer on', () => {
  const { visit } = useChromium();

  async function read(elements) {
    const { page } = await visit(
      documentOf(markdown.render(elements.map((one) => `It is ${one}.`).join('\n\n'))),
    );
    return page.$$eval('unit-text', (all) =>
      all.map(({ plainText, diagnostics }) => ({ text: plainText, warns: diagnostics.length > 0 })),
    );
  }

  const asTyped = (source, warns = false) => ({ text: toText(typesetUnit(source)), warns });
  const inContent = (source) => `<unit-text>${source}</unit-text>`;

  it('reads dashes, quotes and signs that the typographer changed as they were typed', async () => {
    const sources = [
      '10--30 m',
      '9.81 +- 0.02 m/s^2',
      `12° 30' 15"`,
      `5' 11"`,
      '3.14... m',
      '5 kg*m',
      '-5 °C',
    ];
    assert.deepEqual(
      await read(sources.map(inContent)),
      sources.map((source) => asTyped(source)),
    );
  });

  it('reads back the asterisks and underscores that became emphasis, and reports them', async () => {
    const sources = ['5 kg*m*s', '5 m**2/s**2'];
    assert.deepEqual(
      await read(sources.map(inContent)),
      sources.map((source) => asTyped(source, true)),
    );
  });

  it('keeps the value of numbers with placeholders', async () => {
    const sources = ['__,__1.23 kg', '__,___.12 kg', '_,__1.5 kg', '___,___,_12 kg'];
    assert.deepEqual(
      (await read(sources.map(inContent))).map(({ text }) => text),
      sources.map((source) => asTyped(source).text),
    );
  });

  it('leaves a value attribute alone', async () => {
    const sources = ['__,__1.23 kg', '5 kg*m*s', '--5 m', '85 dB(C)', '5 V(r)'];
    assert.deepEqual(
      await read(sources.map((source) => `<unit-text value="${source}"></unit-text>`)),
      sources.map((source) => asTyped(source)),
    );
  });

  it('never misreads silently where the typographer makes (C) a copyright sign', async () => {
    const [{ text, warns }] = await read([inContent('85 dB(C)')]);
    assert.ok(warns || text === asTyped('85 dB(C)').text, text);
  });
});

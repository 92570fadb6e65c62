import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, useChromium } from '../support/visit.js';

/** The runs of text that assistive technology gets, in order. */
async function phrasesOf(page) {
  const session = await page.createCDPSession();
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const phrases = ({ ignored, role, name, childIds = [] }) => {
    const own = ignored || role.value === 'RootWebArea' ? '' : name?.value.trim();
    return own ? [own] : childIds.flatMap((id) => (byId.has(id) ? phrases(byId.get(id)) : []));
  };
  return phrases(nodes[0]).map((phrase) => phrase.replace(/\s+/g, ' '));
}

describe("Chromium's accessibility tree", () => {
  const { visit } = useChromium();

  const SOURCES = [
    ['', '9.81 m/s2'],
    ['method="4"', '1,234,567.8 m'],
    ['', '__,__1.2= kg'],
    ['', '--1.5e-3 m'],
    ['', '112 dB(A)'],
    ['', '1 m, 2 m and 3 m'],
    ['', '5 kg of ripe apples'],
    ['per="fraction"', '5 J/K/mol'],
    ['', '1.2 +0.3 -0.1 m'],
  ];

  for (const alternative of ['text', 'mathematics']) {
    it(`holds one phrase for each quantity in ${alternative}, and nothing else`, async () => {
      const lines = SOURCES.map(
        ([attributes, source]) => `<p><unit-text ${attributes}>${source}</unit-text></p>`,
      );
      const { page } = await visit(
        documentOf(`<units-config alternative="${alternative}">${lines.join('')}</units-config>`),
      );
      const spoken = await page.$$eval('unit-text', (all) =>
        all.map(({ spokenText }) => spokenText.replace(/\s/g, ' ')),
      );
      assert.deepEqual(spoken.slice(0, 2), ['9.81 meters per second squared', '1234567.8 meters']);
      assert.deepEqual(await phrasesOf(page), spoken);
    });
  }

  it('names a heading and a link by the phrase, and follows a change', async () => {
    const { page } = await visit(
      documentOf('<h1>Up <unit-text>1 m2</unit-text> now</h1><a href="/"><unit-text>2 kg</unit-text></a>'),
    );
    assert.deepEqual(await phrasesOf(page), ['Up 1 square meter now', '2 kilograms']);
    await page.$eval('a > *', (element) => Object.assign(element, { value: '1 kg' }).updateComplete);
    assert.equal((await phrasesOf(page))[1], '1 kilogram');
  });

  it('holds the plain text in a language that has no names loaded', async () => {
    const { page } = await visit(documentOf('<p lang="fi"><unit-text>5 meter per second</unit-text></p>'));
    assert.deepEqual(await phrasesOf(page), ['5 m/s']);
  });
});

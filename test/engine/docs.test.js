import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { blocksOf, DOCS, oneSpace, tablesOf } from '../support/docs.js';
import { outcomeOf } from './support/check.js';
import { loadPacks } from './support/packs.js';

await loadPacks();

const codeIn = (cell = '') => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

/** The settings that a row gives as attributes, in any of its cells. */
function settingsOf(row) {
  const attributes = [
    ...Object.values(row)
      .join(' ')
      .matchAll(/([\w-]+)="([^"]*)"/g),
  ];
  const settings = attributes.map(([, name, value]) => [
    name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    value,
  ]);
  return { ...Object.fromEntries(settings), lang: codeIn(row['`lang`'])[0] };
}

/** Runs a block, and gives each expression that has its result in a comment beside that comment. */
async function run(block) {
  const code = block
    .replace(/(?<=(?:from|import) ')unit-text[^']*/g, (name) => import.meta.resolve(name))
    .replace(
      /^(.+); \/\/ (.+)$/gm,
      (_, expression, result) => `pairs.push([${expression}, ${JSON.stringify(result)}]);`,
    );
  const { pairs } = await import(
    `data:text/javascript,${encodeURIComponent(`export const pairs = [];\n${code}`)}`
  );
  return pairs;
}

for (const { name, text } of DOCS) {
  describe(name, () => {
    for (const row of tablesOf(text).filter(({ Typed }) => Typed)) {
      const reported = row['Shown, and reported'];
      for (const source of codeIn(row.Typed).filter((code) => !/="/.test(code))) {
        it(`shows ${source} as ${reported ?? row.Shown}`, () => {
          const { text: shown, codes } = outcomeOf(source, settingsOf(row));
          assert.equal(shown, oneSpace(reported ?? row.Shown));
          assert.equal(codes.length > 0, !!reported);
        });
      }
    }

    for (const block of blocksOf(text, 'js').filter((code) => /unit-text\/engine[^]*; \/\/ /.test(code))) {
      it(`gives the results in the comments of ${/^.+(?=; \/\/ )/m.exec(block)[0]}`, async () => {
        const pairs = await run(block);
        assert.ok(pairs.length);
        for (const [actual, expected] of pairs) assert.equal(oneSpace(String(actual)), oneSpace(expected));
      });
    }
  });
}

// The README and the manual, taken apart so that tests can check their examples.
import { readdirSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);
const pages = readdirSync(new URL('docs', root)).filter((name) => name.endsWith('.md'));

export const DOCS = ['README.md', ...pages.map((name) => `docs/${name}`)].map((name) => ({
  name,
  text: readFileSync(new URL(name, root), 'utf8'),
}));

export const oneSpace = (text) => text.replace(/\s/g, ' ');

export const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

/** The rows of every table, each with its cells under their headings. */
export const tablesOf = (text) =>
  (text.match(/(?:^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const cellsOf = (line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim());
    const [headings, , ...rows] = table.trim().split('\n').map(cellsOf);
    return rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [headings[index], cell])));
  });

// The README's two tables are the manual's contents: each row that starts with a link to docs/ is a page.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../../scripts/project.mjs';

const README = 'README.md';
const ROW = /^\| \[(?<name>[^\]]+)\]\((?<source>docs\/[\w-]+\.md)\) *\| (?<summary>.*?) *\|$/gm;

const addressOf = (source) => `manual/${source === README ? 'index' : basename(source, '.md')}.html`;
const isGuide = ({ source }) => source.startsWith('docs/guide-');

const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const listed = [...readFileSync(join(root, README), 'utf8').matchAll(ROW)].map(({ groups }) => ({
  ...groups,
  address: addressOf(groups.source),
}));

/** Each Markdown file, by its path in the checkout and its address in the site. */
export const CHAPTERS = [README, ...pages.map((name) => `docs/${name}`)].map((source) => ({
  source,
  address: addressOf(source),
}));

export const GUIDES = listed.filter(isGuide);
export const REFERENCE = listed.filter((chapter) => !isGuide(chapter));

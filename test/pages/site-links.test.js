import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { DOCS } from '../support/docs.js';
import { PAGES, SITE } from '../support/site.js';

function elementsOf(path) {
  const elements = [];
  const tree = unified()
    .use(rehypeParse)
    .parse(readFileSync(new URL(path, SITE)));
  visit(tree, 'element', ({ tagName, properties }) => void elements.push({ tagName, ...properties }));
  return elements;
}

const pages = new Map(PAGES.map((path) => [new URL(path, SITE).pathname, elementsOf(path)]));
const on = (path) => pages.get(new URL(path, SITE).pathname);

function leadsSomewhere(url) {
  if (!url.href.startsWith(SITE.href) || !existsSync(fileURLToPath(url))) return false;
  const anchor = decodeURIComponent(url.hash.slice(1));
  // The playground keeps its state in the fragment.
  return !anchor || anchor.startsWith('q=') || pages.get(url.pathname).some(({ id }) => id === anchor);
}

describe('the site’s links', () => {
  for (const path of PAGES) {
    it(`lead to files and anchors that exist, and load nothing from outside, in ${path}`, () => {
      const addresses = on(path)
        .filter(({ tagName, href }) => !(tagName === 'a' && href.startsWith('https://')))
        .flatMap(({ href, src, action }) => href ?? src ?? action ?? []);
      assert.ok(addresses.length > 5);
      assert.deepEqual(
        addresses.filter((address) => !leadsSomewhere(new URL(address, new URL(path, SITE)))),
        [],
      );
    });
  }

  it('lead from any page of the manual to every other', () => {
    const chapters = PAGES.filter((path) => path.startsWith('manual/'));
    const links = on('manual/limits.html').map(({ href }) => href);
    assert.equal(chapters.length, DOCS.length);
    assert.deepEqual(
      chapters.filter((path) => !links.includes(`../${path}`)),
      ['manual/limits.html'],
    );
  });

  it('offer the scripts, the plugin and every language pack as they were built', () => {
    const dist = new URL('..', SITE);
    const packs = readdirSync(new URL('locales', dist)).map((name) => `locales/${name}`);
    const built = [...readdirSync(dist), ...packs].filter((path) => /\.(js|zip)$/.test(path));
    const offered = on('downloads.html').flatMap(({ download, href }) =>
      download === undefined ? [] : href,
    );
    assert.deepEqual(offered.sort(), built.sort());
    for (const path of offered) {
      assert.ok(readFileSync(new URL(path, SITE)).equals(readFileSync(new URL(path, dist))), path);
    }
  });
});

describe('the pages in Markdown', () => {
  const checkout = new URL('../../', import.meta.url);

  it('name only source files and folders that exist', () => {
    const missing = DOCS.flatMap(({ name, text }) =>
      [
        ...text.matchAll(
          /`(?:node )?((?:src\/(?:engine|page|elements|integrations)|test|scripts|site|bench)\/[\w./-]+)[ `]/g,
        ),
      ]
        .filter(([, path]) => !existsSync(new URL(path, checkout)))
        .map(([, path]) => `${name}: ${path}`),
    );
    assert.deepEqual(missing, []);
  });

  it('lead to files of the checkout', () => {
    const broken = DOCS.flatMap(({ name, text }) =>
      [...text.matchAll(/\]\(([\w./-]+\w)[#)]/g)]
        .filter(([, path]) => !existsSync(new URL(path, new URL(name, checkout))))
        .map(([, path]) => `${name}: ${path}`),
    );
    assert.deepEqual(broken, []);
  });
});

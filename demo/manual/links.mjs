// In the Markdown, links lead to files of the checkout. Here they are led to those files' places in the site.
import { posix } from 'node:path';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { SKIP, visit } from 'unist-util-visit';
import { DOWNLOADS } from '../downloads.mjs';
import { CHAPTERS } from './chapters.mjs';

const LOCAL = /^(?<path>[^:#]+)(?<fragment>#.*)?$/;

function addressOf(path) {
  if (path === 'LICENSE') return 'LICENSE.txt';
  const chapter = CHAPTERS.find(({ source }) => source === path);
  return chapter?.address ?? path.replace(/^docs\//, 'manual/').replace(/^demo\/pages\//, '');
}

function relink(link, source) {
  const { path, fragment = '' } = LOCAL.exec(link)?.groups ?? {};
  if (!path) return link;
  return posix.relative('manual', addressOf(posix.join(posix.dirname(source), path))) + fragment;
}

/** The path in dist/ of the download that a code span names, if it names one. */
function downloadNamed(code) {
  const path = /^dist\/(.+)/.exec(toString(code))?.[1];
  return Object.hasOwn(DOWNLOADS, path) ? path : undefined;
}

export const siteLinks = () => (tree, file) => {
  visit(tree, 'element', (element, index, parent) => {
    const { tagName, properties } = element;
    if (tagName === 'img') properties.src = relink(properties.src, file.path);
    if (tagName === 'a') properties.href = relink(properties.href, file.path);
    if (tagName === 'a' || tagName === 'pre') return SKIP;

    const download = tagName === 'code' && downloadNamed(element);
    if (download) parent.children[index] = h('a', { href: `../${download}`, download: true }, element);
  });
};

// One article, as each way of loading would serve it.
import { toSpeech, typesetUnit } from '../../dist/esm/engine/index.js';
import { CONTESTANTS, formula, handWritten, preRendered, unitText } from '../contestants.mjs';
import { distinctQuantities } from '../quantities.mjs';

const QUANTITIES = distinctQuantities(40);

const paragraphOf = (first, second) =>
  `<p>The first run gave ${first}, which is close to what the makers of the instrument had promised. After a night of
  rest and a new calibration the second gave ${second}, and nobody in the room could say why.</p>`;

function articleOf(write) {
  const items = QUANTITIES.map(write);
  const paragraphs = items.flatMap((item, index) => (index % 2 ? paragraphOf(items[index - 1], item) : []));
  return `<h1>Two runs</h1>${paragraphs.join('')}`;
}

export const pageOf = (head, body) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
${head}<body>${body}`;

export const scriptOf = (path, attribute = '') => `<script src="${path}" ${attribute}></script>`;

/** The number stays as it was typed. */
function inWords({ source, settings }) {
  const [number, ...unit] = source.split(' ');
  return unitText({ source: `${number} ${toSpeech(typesetUnit(unit.join(' ')))}`, settings });
}

/** The article as a template would wrap it. The switch has no room kept for it. */
const FOUND = `<units-switch></units-switch><units-find>${articleOf(handWritten)}</units-find>`;

const { scripts, styles } = CONTESTANTS.temml;
export const LIBRARY_FILES = [...scripts, ...styles];

const TEMML_HEAD = [
  ...styles.map((href) => `<link rel="stylesheet" href="${href}">`),
  ...scripts.map((path) => scriptOf(path)),
];
const TEMML_RUN = `<script>
  for (const span of document.querySelectorAll('.tex')) temml.render(span.textContent, span, { throwOnError: true });
</script>`;

/** The first is the one that the others are multiples of. */
export const YARDSTICKS = {
  'plain HTML': pageOf('', articleOf(handWritten)),
  'pre-rendered': pageOf('', articleOf(preRendered)),
  Temml: pageOf(TEMML_HEAD.join(''), articleOf(formula) + TEMML_RUN),
};

export const typesettingPagesFor = (name, path) => ({
  [`${name}, blocking`]: pageOf(scriptOf(path), articleOf(unitText)),
  [`${name}, defer, symbols`]: pageOf(scriptOf(path, 'defer'), articleOf(unitText)),
  [`${name}, defer, words`]: pageOf(scriptOf(path, 'defer'), articleOf(inWords)),
});

export const pagesFor = (name, path) => ({
  ...typesettingPagesFor(name, path),
  [`${name}, defer, found`]: pageOf(scriptOf(path, 'defer'), FOUND),
  [`${name}, defer, pre-rendered`]: pageOf(scriptOf(path, 'defer'), articleOf(preRendered)),
});

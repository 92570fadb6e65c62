// What each contestant loads, and the markup that it is timed on.
import { toHTML, typesetUnit } from '../dist/esm/engine/index.js';

/** The commit of the last release, which a page must not be slower than. */
export const RELEASE = 'fb96fde';

const PER_ROW = 10;

const rows = (items) =>
  Array.from({ length: Math.ceil(items.length / PER_ROW) }, (_, row) =>
    items.slice(row * PER_ROW, (row + 1) * PER_ROW),
  );

const prose = (items) =>
  rows(items)
    .map((row) => `<p>${row.join(', ')}</p>`)
    .join('');

const table = (items) =>
  `<table>${rows(items)
    .map((row) => `<tr><td>${row.join('<td>')}`)
    .join('')}</table>`;

const attributesOf = (settings) =>
  Object.entries(settings)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

export const unitText = ({ source, settings }) => `<unit-text${attributesOf(settings)}>${source}</unit-text>`;
export const handWritten = ({ html }) => `<span>${html}</span>`;
export const formula = ({ tex }) => `<span class="tex">${tex}</span>`;

export const preRendered = ({ source, settings }) =>
  `<unit-text${attributesOf({ ...settings, value: source })}>${toHTML(typesetUnit(source, settings))}</unit-text>`;

const configured = (quantities) => `<units-config>${prose(quantities.map(unitText))}</units-config>`;

// The bare element has one <sup>, so it gets the last power there and any others in its text.
function bare({ html }) {
  const [, text, power = ''] = /^(.*?)(?:<sup>([^<]*)<\/sup>)?$/.exec(html);
  return `<bare-quantity text="${text.replace(/<\/?sup>/g, '')}" power="${power}"></bare-quantity>`;
}

const scripts = ['/dist/unit-text.js'];

/**
 * `library` names the global that renders TeX. `change` is a setting to change once all is drawn.
 * One that `isPlainOnly` cannot convert.
 */
export const CONTESTANTS = {
  'unit-text': { scripts, markup: configured, change: ['space', 'big'] },
  core: {
    scripts: ['/dist/unit-text-core.js'],
    markup: configured,
    change: ['space', 'big'],
    isPlainOnly: true,
  },
  release: { scripts: ['/release.js'], markup: configured, change: ['space', 'big'] },
  rendered: { markup: (quantities) => prose(quantities.map(preRendered)) },
  html: { markup: (quantities) => prose(quantities.map(handWritten)) },
  lit: { scripts: ['/bare-quantity.js'], markup: (quantities) => prose(quantities.map(bare)) },
  temml: {
    scripts: ['/node_modules/temml/dist/temml.min.js', '/node_modules/temml/contrib/mhchem/mhchem.min.js'],
    styles: ['/node_modules/temml/dist/Temml-Local.css'],
    markup: (quantities) => prose(quantities.map(formula)),
    library: 'temml',
  },
  katex: {
    scripts: ['/node_modules/katex/dist/katex.min.js', '/node_modules/katex/dist/contrib/mhchem.min.js'],
    styles: ['/node_modules/katex/dist/katex.min.css'],
    markup: (quantities) => prose(quantities.map(formula)),
    library: 'katex',
  },
};

const tableUnder = (settings) => ({
  scripts,
  markup: (quantities) =>
    `<units-config${attributesOf(settings)}>${table(quantities.map(unitText))}</units-config>`,
});

export const TABLES = {
  unaligned: tableUnder({}),
  decimal: tableUnder({ columns: 'decimal' }),
  parts: tableUnder({ columns: 'parts' }),
};

// What the WordPress plugin must know about the elements, derived from the rest of the build.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as classes from '../../dist/esm/elements/index.js';
import { toText, typesetUnit } from '../../dist/esm/engine/index.js';
import { CORE, createContext } from '../../dist/esm/engine/internal.js';
import { attributeOf, SETTINGS } from '../../dist/esm/engine/settings/declarations.js';
import { isLanguage } from '../../dist/esm/engine/support/locale.js';
import { root } from '../project.mjs';

/** Labels that no unit has, and that a pack need not give. */
const PUNCTUATION_LABELS = ['exponent', 'range'];
const LABEL_KEY = /^[a-z][a-z\d]*(-[a-z]+)*$/;

const read = (path) => readFileSync(join(root, 'dist', path), 'utf8');
const sortedSet = (items) => [...new Set(items)].sort();

const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(({ declarations }) => declarations);

/** What the settings screen typesets to show each choice of a setting. `sources` has those that need their own. */
const SAMPLES = {
  method: { source: '12,345.6', sources: { 0: '', locale: '' } },
  form: { source: '90 kilometres/h' },
  system: { source: '5 km', sources: { metric: '2 lb', other: '', reader: '', none: '' } },
  conversion: { source: '5 km', settings: { to: 'mi' } },
  temperature: { source: '2 °C', settings: { to: '°F' } },
  pad: { source: '2.5 m', settings: { places: 2 } },
  notation: { source: '12500 m' },
  group: { source: '12500 m' },
  uncertainty: { source: '1.234 ± 0.005 m' },
  per: { source: '5 m/s', sources: { fraction: '' } },
  percent: { source: '85%' },
  rangeUnit: { source: '2 x 3 m', sources: { repeat: '2-3 m' } },
};

/** Those that write numbers, or measure a cup, unlike the rest of their language. */
const REGIONAL_TAGS = ['en-US', 'en-AU', 'en-CA', 'en-IE', 'en-IN', 'en-NZ', 'de-CH', 'es-MX', 'fr-CA'];

function exampleOf(setting, choice) {
  const { source, sources, settings } = SAMPLES[setting] ?? {};
  return toText(typesetUnit(sources?.[choice] ?? source ?? '', { ...settings, [setting]: choice }));
}

/** Matches the tags of all languages that the elements accept. */
function languagePattern() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const longer = (codes) => codes.flatMap((code) => letters.map((letter) => code + letter));
  const codes = [...longer(letters), ...longer(longer(letters))].filter((code) => isLanguage(code));
  return `^(${codes.join('|')})([-_][a-z0-9]{1,8})*$`;
}

function settings() {
  const { attributes } = elements.find(({ tagName }) => tagName === 'units-config');
  return Object.entries(SETTINGS).map(([setting, rule]) => {
    const { name, description } = attributes.find(({ name }) => name === attributeOf(setting));
    const values = Array.isArray(rule) ? rule : [];
    const choices = Object.fromEntries(values.map((value) => [value, exampleOf(setting, value)]));
    const pattern = setting === 'sourceLang' ? languagePattern() : (rule.pattern?.source ?? '.');
    return [name, { description, choices, pattern }];
  });
}

function languagesOf(packs) {
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const tags = ['en', ...REGIONAL_TAGS, ...packs.map(({ path }) => basename(path, '.js'))];
  return tags.map((tag) => [tag, names.of(tag)]).sort(([, one], [, other]) => one.localeCompare(other, 'en'));
}

/** Runs a pack, to learn its labels and the language tags that it serves. */
function packOf(file) {
  const path = `locales/${file}`;
  const byTag = runInNewContext(`${read(path)}\nglobalThis[Symbol.for('unit-text.locales')]`);
  const labels = byTag[basename(file, '.js').toLowerCase()];
  return { path, labels, tags: Object.keys(byTag).filter((tag) => byTag[tag] === labels) };
}

function builtInNames() {
  const { vocabulary } = createContext({ settings: {}, labelSets: new Map(), registrations: [] }, CORE);
  return vocabulary.listKeywords().map(({ entry }) => entry.name);
}

export function deriveFacts() {
  const packs = readdirSync(join(root, 'dist/locales'))
    .filter((file) => file.endsWith('.js'))
    .map(packOf);
  const keys = [
    ...builtInNames(),
    ...PUNCTUATION_LABELS,
    ...packs.flatMap(({ labels }) => Object.keys(labels)),
  ]
    .filter((key) => LABEL_KEY.test(key))
    .map((key) => key.split('-'));
  return {
    tags: Object.fromEntries(
      elements.map(({ name, tagName }) => [tagName, classes[name].observedAttributes]),
    ),
    settings: Object.fromEntries(settings()),
    languages: Object.fromEntries(languagesOf(packs)),
    packs: Object.fromEntries(packs.flatMap(({ path, tags }) => tags.map((tag) => [tag, path]))),
    labelNames: sortedSet(keys.map(([name]) => name)),
    labelForms: sortedSet(keys.flatMap(([, ...forms]) => forms)),
  };
}

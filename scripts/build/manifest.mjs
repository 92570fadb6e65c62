// Writes dist/custom-elements.json, from which editors complete the tags, their attributes and the values.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { SETTINGS } from '../../dist/esm/engine/settings/declarations.js';
import { CATEGORIES } from '../../dist/esm/engine/vocabulary/index.js';
import { root } from '../project.mjs';

const ENTRY = 'dist/esm/index.js';
const RULES = { ...SETTINGS, category: CATEGORIES };

const sources = readdirSync(join(root, 'src/elements'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) =>
    ts.createSourceFile(
      `src/elements/${file}`,
      // The analyzer reads the name after a tag only where the tag starts a line.
      readFileSync(join(root, 'src/elements', file), 'utf8').replaceAll('. @attr', '.\n * @attr'),
      ts.ScriptTarget.Latest,
      true,
    ),
  );

/** Spells out a setting's choices: the analyzer copies `Settings['space']`, which tells an editor nothing. */
function resolved(item) {
  const rule = RULES[item.fieldName ?? item.name];
  const text = Array.isArray(rule) ? rule.map((choice) => `'${choice}'`).join(' | ') : 'string';
  return { ...item, inheritedFrom: undefined, ...(rule && { type: { text } }) };
}

const isPublic = (member) => !member.static && (member.privacy ?? 'public') === 'public';

/** The base classes are not exported, so each element lists what it inherits as its own. */
function flatten(element) {
  const lists = { ...element, members: element.members?.filter(isPublic) };
  for (const key of ['attributes', 'members', 'events', 'cssParts', 'cssProperties']) {
    lists[key] = lists[key]?.map(resolved);
  }
  return { ...lists, superclass: { name: 'ReactiveElement', package: 'lit' } };
}

const declarations = create({ modules: sources })
  .modules.flatMap((module) => module.declarations)
  .filter(({ tagName }) => tagName)
  .map(flatten);

const exports = declarations.flatMap(({ name, tagName }) => [
  { kind: 'js', name, declaration: { name, module: ENTRY } },
  { kind: 'custom-element-definition', name: tagName, declaration: { name, module: ENTRY } },
]);

const manifest = {
  schemaVersion: '1.0.0',
  modules: [{ kind: 'javascript-module', path: ENTRY, declarations, exports }],
};
writeFileSync(join(root, 'dist/custom-elements.json'), JSON.stringify(manifest, null, 2));

// Writes each language pack as a classic script and as a module. It reads the compiled vocabulary, so tsc runs first.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { britishNames } from './british.mjs';
import { LICENCE, VERSION } from './cldr.mjs';
import { everydayOf } from './everyday.mjs';
import { falseFriendsIn } from './false-friends.mjs';
import { jointsOf } from './joints.mjs';
import { LANGUAGES } from './languages.mjs';
import { namesOf } from './names.mjs';
import { symbolsOf } from './symbols.mjs';
import { tagsOf } from './tags.mjs';
import { wordlistOf } from './wordlist.mjs';

const [SCRIPTS, MODULES] = ['dist/locales', 'dist/esm/locales'].map((folder) => join(root, folder));

const COPYRIGHT = /Copyright.*/.exec(LICENCE)[0];
const NOTICE = `/*! From Unicode CLDR ${VERSION}. ${COPYRIGHT} SPDX-License-Identifier: Unicode-3.0. See LICENSE beside this file. */`;

/** Makes a browser read the script as UTF-8, whatever the page's encoding. */
const BYTE_ORDER_MARK = '\ufeff';

const TYPES = `import type { LabelSet } from '../engine/index.js';
declare const labels: LabelSet;
export default labels;
`;

function labelsOf(language) {
  if (language.tag === 'en-GB') return britishNames(language);
  const symbols = language.symbols && symbolsOf(language);
  return { ...symbols, ...jointsOf(language), ...namesOf(language), ...language.labels };
}

const code = (labels, wordlist, tags) => `const labels = ${JSON.stringify(labels)};
const wordlist = ${JSON.stringify(wordlist)};
const packs = (globalThis[Symbol.for('unit-text.locales')] ??= {});
const wordlists = (globalThis[Symbol.for('unit-text.wordlists')] ??= {});
for (const tag of ${JSON.stringify(tags)}) {
  packs[tag] = labels;
  wordlists[tag] = wordlist;
}
globalThis.dispatchEvent?.(new Event('unit-text-locale'));`;

for (const folder of [SCRIPTS, MODULES]) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'LICENSE'), LICENCE);
}

for (const [tag, options] of Object.entries(LANGUAGES)) {
  const language = { ...options, tag: options.source ?? tag };
  const labels = labelsOf(language);
  // The engine reads English itself.
  const wordlist = tag === 'en-GB' ? undefined : wordlistOf(language, labels, everydayOf(tag));
  if (wordlist) wordlist.falseFriends = falseFriendsIn({ tag, labels, wordlist });
  const body = code(labels, wordlist, tagsOf(tag, options));
  writeFileSync(join(SCRIPTS, `${tag}.js`), `${BYTE_ORDER_MARK}${NOTICE}\n{\n${body}\n}\n`);
  writeFileSync(join(MODULES, `${tag}.js`), `${NOTICE}\n${body}\nexport default labels;\n`);
  writeFileSync(join(MODULES, `${tag}.d.ts`), TYPES);
}

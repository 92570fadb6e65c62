// The licences of what the scripts include. Each requires its text to come with every copy.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';

const INCLUDED = [
  { what: 'The scripts include Lit, under this licence:', from: '@lit/reactive-element' },
  {
    what: "The scripts and the language packs include data from Unicode's CLDR, under this licence:",
    from: 'cldr-core',
  },
];

const sectionOf = ({ what, from }) =>
  `${what}\n\n${readFileSync(join(root, 'node_modules', from, 'LICENSE'), 'utf8').trim()}\n`;

/** By file name: our own licence, and those of others. */
export const LICENCES = {
  LICENSE: readFileSync(join(root, 'LICENSE'), 'utf8'),
  'THIRD-PARTY-LICENSES.txt': INCLUDED.map(sectionOf).join(`\n${'-'.repeat(80)}\n\n`),
};

// A first visit from a phone, by each way of loading. It runs on dist/ as it stands, without building.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCommit } from '../scripts/compare/build-commit.mjs';
import { root } from '../scripts/project.mjs';
import { readVisitOptions } from './options.mjs';
import { printMachine, printStarts, printVisits } from './report.mjs';
import { takeTurns } from './turns.mjs';
import { pagesFor, typesettingPagesFor, YARDSTICKS } from './visit/pages.mjs';
import { openPhone } from './visit/phone.mjs';

const { against, rounds } = readVisitOptions();
const builds = new Map([['unit-text', root]]);
if (against) builds.set(against, await buildCommit(against));

const pages = { ...YARDSTICKS };
const scripts = {};
for (const [name, folder] of builds) {
  const path = `/${Object.keys(scripts).length}/unit-text.js`;
  scripts[name] = { path, code: readFileSync(join(folder, 'dist/unit-text.js')) };
  Object.assign(pages, pagesFor(name, path));
}

const core = { path: '/unit-text-core.js', code: readFileSync(join(root, 'dist/unit-text-core.js')) };
Object.assign(pages, typesettingPagesFor('core', core.path));

const phone = await openPhone(pages, { ...scripts, core });
try {
  printMachine(phone.version, rounds);
  printVisits(await takeTurns(Object.keys(pages), rounds, phone.visit));
  printStarts(await takeTurns([...builds.keys()], rounds, phone.start));
} finally {
  await phone.close();
}

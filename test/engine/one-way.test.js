import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { root } from '../../scripts/project.mjs';

const linter = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });

async function isForbidden(file, path) {
  const [{ messages }] = await linter.lintText(`export type { Thing } from '${path}';\n`, {
    filePath: `src/${file}`,
  });
  return messages.some(({ ruleId }) => ruleId?.endsWith('no-restricted-imports'));
}

describe('the linter', () => {
  const BACKWARDS = [
    ['language/labels.ts', '../context.js'],
    ['language/source.ts', '../read/cursor.js'],
    ['support/wrong-types.ts', '../pipeline/stages.js'],
    ['vocabulary/units/si.ts', '../../format/prefix.js'],
    ['context.ts', './read/index.js'],
    ['read/grammar/unit.ts', '../meanings/index.js'],
    ['extras/conversion/source/amounts.ts', '../target/plan.js'],
    ['typeset/tree.ts', '../index.js'],
  ];
  for (const [file, path] of BACKWARDS) {
    it(`keeps ${file} from importing ${path}`, async () =>
      assert.ok(await isForbidden(`engine/${file}`, path)));
  }

  const INTO_EXTRAS = [
    ['engine/pipeline/stages.ts', '../extras/conversion/index.js'],
    ['engine/core.ts', './extras/functions.js'],
    ['page/typeset.ts', '../engine/index.js'],
    ['page/page.ts', '../engine/extras/internal.js'],
    ['elements/scope.ts', './extras/reader.js'],
    ['core.ts', './elements/index.js'],
  ];
  for (const [file, path] of INTO_EXTRAS) {
    it(`keeps the core's ${file} from importing ${path}`, async () =>
      assert.ok(await isForbidden(file, path)));
  }

  it('lets an extra import the core', async () => {
    assert.ok(!(await isForbidden('engine/extras/conversion/index.ts', '../../context.js')));
  });

  it('lets a part import an earlier one', async () => {
    assert.ok(!(await isForbidden('engine/read/grammar/unit.ts', '../../vocabulary/index.js')));
  });
});

// Lints the PHP that the zip holds.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import { root } from '../../scripts/project.mjs';
import { run } from './support/programs.js';
import { ZIP } from './support/wordpress.js';

const RULES = join(root, 'src/integrations/wordpress');

const UNTYPED_MEMBERS = `
  foreach (array_slice($argv, 1) as $file) {
    require $file;
    $class = new ReflectionClass('UnitText\\\\' . basename($file, '.php'));
    foreach ($class->getProperties() as $property) if (!$property->hasType()) echo $property;
    foreach ($class->getMethods() as $method) {
      if (!$method->hasReturnType() && !$method->isConstructor()) echo $method;
      foreach ($method->getParameters() as $parameter) if (!$parameter->hasType()) echo $method;
    }
  }`;

describe("the plugin's PHP", () => {
  const folder = mkdtempSync(join(tmpdir(), 'unit-text-php-'));
  const files = [];

  before(() => {
    for (const [path, bytes] of Object.entries(unzipSync(readFileSync(ZIP)))) {
      if (!path.endsWith('.php')) continue;
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, bytes);
      files.push(file);
    }
    assert.notDeepEqual(files, []);
  });
  after(() => rmSync(folder, { recursive: true }));

  it('parses', async () => {
    for (const file of files) assert.match(await run('php', ['-l', file]), /^No syntax errors/);
  });

  it('passes PHP_CodeSniffer', async () => {
    assert.equal(await run('phpcs', [`--standard=${join(RULES, 'phpcs.xml')}`, folder]), '');
  });

  it('passes PHP Mess Detector', async () => {
    assert.equal((await run('phpmd', [folder, 'text', join(RULES, 'phpmd.xml')])).trim(), '');
  });

  it('declares the type of every property, parameter and result of its classes', async () => {
    const classes = files.filter((file) => dirname(file).endsWith('includes'));
    assert.equal(await run('php', ['-r', UNTYPED_MEMBERS, '--', ...classes]), '');
  });
});

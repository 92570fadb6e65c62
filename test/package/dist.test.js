import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { strFromU8, unzipSync } from 'fflate';
import * as classes from 'unit-text/elements';
import { root } from '../../scripts/project.mjs';

const read = (path) => readFileSync(join(root, 'dist', path), 'utf8');

describe('the classic script', () => {
  const script = read('unit-text.js');

  it('starts with a byte order mark, so that the encoding of a page does not matter', () => {
    assert.equal(script[0], '\ufeff');
  });

  it("keeps Lit's licence notice", () => {
    assert.match(script.split('\n')[0], /Lit: © 2017 Google LLC, BSD-3-Clause/);
  });

  it('holds no more of Lit than ReactiveElement', () => {
    assert.deepEqual(script.match(/(reactiveElement|litElement|litHtml)Versions/g), [
      'reactiveElementVersions',
    ]);
  });
});

describe("the script's folder and the WordPress plugin", () => {
  const zip = unzipSync(readFileSync(join(root, 'dist/unit-text-wordpress.zip')));
  const readPacked = (path) => strFromU8(zip[`unit-text/${path}`]);

  it('carry our licence, and the whole licences of Lit and CLDR', () => {
    for (const readFrom of [read, readPacked]) {
      assert.equal(readFrom('LICENSE'), read('../LICENSE'));
      for (const name of ['lit', 'cldr-units-full']) {
        const licence = read(`../node_modules/${name}/LICENSE`).trim();
        assert.ok(readFrom('THIRD-PARTY-LICENSES.txt').includes(licence), name);
      }
    }
  });

  it("have the package's version", () => {
    const [, version] = /^ \* Version: (.*)$/m.exec(readPacked('unit-text.php'));
    assert.equal(version, JSON.parse(read('../package.json')).version);
  });
});

describe('source maps', () => {
  it('carry their sources, which the package does not hold', () => {
    const maps = readdirSync(join(root, 'dist'), { recursive: true }).filter((path) =>
      path.endsWith('.js.map'),
    );
    assert.ok(maps.length > 1);
    for (const path of maps) {
      const { sources, sourcesContent } = JSON.parse(read(path));
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, path);
    }
  });

  it('lead from the classic script to the line of TypeScript', () => {
    const map = JSON.parse(read('unit-text.js.map'));
    const lines = read('unit-text.js').split('\n');
    const eventName = /["']unit-diagnostic/;
    const line = lines.findIndex((text) => eventName.test(text));
    const entry = new SourceMap(map).findEntry(line, lines[line].search(eventName));
    const source = map.sourcesContent[map.sources.indexOf(entry.originalSource)];
    assert.match(entry.originalSource, /^\.\.\/src\/.*\.ts$/);
    assert.match(source.split('\n')[entry.originalLine], /'unit-diagnostic'/);
  });
});

describe('a bundler', () => {
  async function bundle(contents) {
    const stdin = { contents, resolveDir: root };
    const options = { bundle: true, format: 'esm', external: ['lit'], write: false, logLevel: 'silent' };
    return (await build({ stdin, ...options })).outputFiles[0].text;
  }

  it('keeps the definitions of a bare import', async () => {
    assert.match(await bundle("import 'unit-text';"), /\.define\(/);
  });

  it('keeps the extras for all that was released, and leaves them out of the core', async () => {
    assert.match(await bundle("import 'unit-text';"), /extras\/conversion/);
    assert.match(await bundle("export { UnitText } from 'unit-text/elements';"), /extras\/conversion/);
    assert.doesNotMatch(
      await bundle("import 'unit-text/core'; export * from 'unit-text/core/engine';"),
      /\/extras\//,
    );
  });

  it('leaves the units out of a program that typesets only digits', async () => {
    assert.doesNotMatch(
      await bundle("export { toText, typesetDigits } from 'unit-text/core/engine';"),
      /vocabulary\/units\//,
    );
    assert.match(await bundle("export { typesetUnit } from 'unit-text/core/engine';"), /vocabulary\/units\//);
  });

  it('drops the entries that are imported but not used', async () => {
    assert.equal(await bundle("import 'unit-text/elements'; import 'unit-text/engine';"), '');
  });
});

describe('the custom elements manifest', () => {
  const elements = JSON.parse(read('custom-elements.json'))
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName);

  it('lists every tag', () => {
    assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), [
      'digit-text',
      'unit-text',
      'units-config',
      'units-find',
      'units-keywords',
      'units-labels',
      'units-register',
      'units-rule',
      'units-switch',
    ]);
  });

  it('gives the choices of a setting', () => {
    const { attributes } = elements.find(({ tagName }) => tagName === 'digit-text');
    assert.equal(attributes.find(({ name }) => name === 'order').type.text, "'normal' | 'reverse'");
  });

  for (const { name, tagName, attributes = [] } of elements) {
    it(`describes every attribute that <${tagName}> observes`, () => {
      const described = attributes.filter(({ description }) => description).map(({ name }) => name);
      const missing = (classes[name].observedAttributes ?? []).filter((name) => !described.includes(name));
      assert.deepEqual(missing, []);
    });
  }
});

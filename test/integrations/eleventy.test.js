import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/project.mjs';
import { quantityTexts, siteOf } from '../support/command.js';

const FILES = {
  'eleventy.config.mjs': `
    import unitText from '${import.meta.resolve('unit-text/markdown-it')}';
    export default function (config) {
      config.amendLibrary('md', (markdown) => markdown.use(unitText));
    }`,
  '_includes/page.liquid': `<!doctype html><html lang="de"><meta charset="utf-8">
    <units-config name="default" method="locale"></units-config>{{ content }}`,
  'index.md': `---\nlayout: page.liquid\n---
<unit-text>1.5 N*m</unit-text> oder <unit-text>2 N*m</unit-text>, in <unit-text form="long">2 h</unit-text>.`,
};

describe('an Eleventy site', () => {
  it('is built, checked and pre-rendered', (context) => {
    const site = siteOf(context, FILES);
    execFileSync(process.execPath, [join(root, 'node_modules/@11ty/eleventy/cmd.cjs')], { cwd: site.folder });
    assert.equal(site.run('check', '--locales', 'de', '_site').status, 0);
    assert.equal(site.run('render', '--locales', 'de', '_site').status, 0);
    assert.deepEqual(quantityTexts(site.read('_site/index.html')), ['1,5 N⋅m', '2 N⋅m', '2 Stunden']);
  });
});

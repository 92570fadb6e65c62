import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { quantityTexts, siteOf } from '../support/command.js';

function build(context, markdown, ...flags) {
  const site = siteOf(context, {
    'config.toml': '[markup.goldmark.renderer]\nunsafe = true',
    'layouts/index.html': `<!doctype html><html lang="en"><meta charset="utf-8">
      <units-config name="default" separator="none"></units-config>{{ .Content }}`,
    'content/_index.md': `---\ntitle: Home\n---\n${markdown}`,
  });
  execFileSync('hugo', ['--quiet', '--cacheDir', site.folder, ...flags], { cwd: site.folder });
  return site;
}

describe('a Hugo site', () => {
  const SOURCES = ['5~7 kg', '8~9 kg', '5 N*m', '2 N*m', '<5 mg', '85 dB(C)', '11"'];
  const TEXTS = ['5–7 kg', '8–9 kg', '5 Nm', '2 Nm', '< 5 mg', '85 dB(C)', '11″'];
  const markdown = SOURCES.map((source) => `<unit-text>\`${source}\`</unit-text>`).join(' or ');

  for (const flags of [[], ['--minify']]) {
    it(`with code spans is checked and pre-rendered after "${['hugo', ...flags].join(' ')}"`, (context) => {
      const site = build(context, markdown, ...flags);
      assert.equal(site.run('check', 'public').status, 0);
      assert.equal(site.run('render', 'public').status, 0);
      assert.deepEqual(quantityTexts(site.read('public/index.html')), TEXTS);
    });
  }

  it('without them has what Markdown took reported, and given back', (context) => {
    const site = build(context, 'From <unit-text>5 N*m</unit-text> to <unit-text>8 N*m</unit-text>.');
    const { status, stdout } = site.run('check', 'public');
    assert.equal(status, 1);
    assert.match(stdout, /<em> may stand for a “\*”/);
    site.run('render', 'public');
    assert.deepEqual(quantityTexts(site.read('public/index.html')), ['5 Nm', '8 Nm']);
  });
});

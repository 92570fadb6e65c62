import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../scripts/project.mjs';
import { documentOf, SCRIPT, seenTexts, useChromium } from '../support/visit.js';

// An app that bundles the module, and gives its classes names of its own.
const APP = `
  import 'unit-text';
  import { UnitText, UnitsConfig, UnitsLabels } from 'unit-text/elements';
  customElements.define('app-config', class extends UnitsConfig {});
  customElements.define('app-labels', class extends UnitsLabels {});
  customElements.define('app-unit', class extends UnitText {});`;

const quantity = (tag) => `<${tag} preset="comma">1.5 didot/s</${tag}>`;
const BOTH = quantity('unit-text') + quantity('app-unit');
const BODY = `
  <units-config name="comma" method="1"></units-config>
  <units-register keywords="didot"></units-register>
  <app-labels didot="dd"></app-labels>
  <units-config places="2">${BOTH}</units-config>
  <app-config places="3">${BOTH}</app-config>`;

describe('the script and the module on one page', () => {
  const { visit } = useChromium();
  const files = {};
  before(async () => {
    const { outputFiles } = await build({
      stdin: { contents: APP, resolveDir: root },
      bundle: true,
      write: false,
    });
    files['/app.js'] = `\ufeff${outputFiles[0].text}`;
  });

  it('share settings, presets, labels and registrations, as they change', async () => {
    const { page, problems } = await visit(documentOf(BODY, `${SCRIPT}<script src="/app.js"></script>`), {
      files,
    });
    const seen = () => seenTexts(page, 'unit-text, app-unit');
    assert.deepEqual(await seen(), ['1,50dd/s', '1,50dd/s', '1,500dd/s', '1,500dd/s']);

    await page.evaluate(() => {
      document.querySelector('[name=comma]').method = 2;
      document.querySelector('app-labels').setAttribute('didot', 'D');
    });
    assert.deepEqual(await seen(), ['1.50D/s', '1.50D/s', '1.500D/s', '1.500D/s']);
    assert.deepEqual(problems, []);
  });
});

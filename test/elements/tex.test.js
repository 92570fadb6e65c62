import { expect, waitUntil } from '@open-wc/testing';
import { glyphOf, spreadOf } from '../support/glyphs.js';
import { copiedText } from '../support/keys.js';
import { expectAllShown, plain, quantities, quantitiesIn, render, warnings } from '../support/quantities.js';

const r = String.raw;

describe('a quantity in TeX', () => {
  it('is drawn, spoken and converted', async () => {
    const page = await render(r`<unit-text to="mph">\qty{90}{\km\per\hour}</unit-text>`);
    await expectAllShown(page, ['90 km h⁻¹ (56 mph)']);
    expect(plain(page.firstChild.spokenText)).to.equal('90 kilometers per hour (56 miles per hour)');
    expect(page.firstChild.valueIn('m/s')).to.equal(25);
  });

  it('is copied as it is shown', async () => {
    const page = await render(r`<p>It is <unit-text>\qty{12345,6}{\square\metre}</unit-text>, yes.</p>`);
    expect(plain(await copiedText(page.firstChild))).to.equal('It is 12345.6 m², yes.');
  });

  it('lines up with any other', async () => {
    const cells = [r`\qty{9,81}{\m}`, '1013.5 m', r`\num{12345.678}`].map(
      (source) => `<tr><td><unit-text>${source}</unit-text></td></tr>`,
    );
    const elements = await quantities(
      `<units-config columns="decimal"><table>${cells.join('')}</table></units-config>`,
    );
    await waitUntil(() => spreadOf(elements.map((element) => glyphOf(element, '.').left)) <= 1, '', {
      timeout: 5000,
    });
  });

  it('is found in prose, but not in a formula or in code', async () => {
    const page = await render(
      r`<units-find system="us"><p>It fell \qty{1,5}{\km} at \ang{30}, so \(h = \qty{2}{\m}\). <code>\num{1}</code></p></units-find>`,
    );
    await waitUntil(() => quantitiesIn(page).length > 0, '', { timeout: 5000 });
    await expectAllShown(page, ['1.5 km (0.93 mi)', '30°']);
  });

  it('is a change of temperature where its sentence says so', async () => {
    const page = await render(r`<p>It rose by <unit-text to="°F">\qty{5}{\celsius}</unit-text>.</p>`);
    await expectAllShown(page, ['5 °C (9.0 °F)']);
  });
});

describe('UnitText.expandUnits', () => {
  const { expandUnits } = window.UnitText;

  it('follows the page’s settings and units, but not its conversion', async () => {
    await render(`<units-config name="default" per="solidus" system="us"></units-config>
      <units-register category="unit" keywords="flurb"></units-register>`);
    expect(expandUnits(r`\si{\flurb\per\s} \qty{1}{\m}`)).to.equal(
      r`{\mathrm{flurb}/\mathrm{s}} {1\,\mathrm{m}}`,
    );
    expect(expandUnits(r`\si{\per\s}`, {})).to.equal(r`{\mathrm{s}^{-1}}`);
  });

  it('reports to the console', () => {
    expandUnits(r`\si{\flurb}`);
    expect(warnings.at(-1)).to.contain(r`\flurb`);
  });
});

import { expect } from '@open-wc/testing';
import { expectAllShown, expectShown, quantities, quantitiesIn, render } from '../support/quantities.js';

describe('conversion', () => {
  it('is inherited, and follows a change', async () => {
    const page = await render(
      '<units-config system="us"><unit-text>5 km</unit-text><unit-text>2 lb</unit-text></units-config>',
    );
    await expectAllShown(page, ['5 km (3.1 mi)', '2 lb']);
    Object.assign(page.firstChild, { system: 'metric', conversion: 'only' });
    await expectAllShown(page, ['5 km', '0.91 kg']);
  });

  it('leads through an inherited via only where that fits a target', async () => {
    const page = await render(
      `<units-config system="metric" source-lang="en-US" via="125 g/cup">
        <unit-text>2 cups</unit-text><unit-text>5 ft</unit-text><unit-text to="g">2 cups</unit-text>
        <unit-text via="200 g/cup">2 cups</unit-text>
      </units-config>`,
    );
    await expectAllShown(page, ['2 cups (473 mL)', '5 ft (1.5 m)', '2 cups (250 g)', '2 cups (400 g)']);
  });

  it('converts nothing under system="none", but for what is asked further in', async () => {
    const page = await render(
      `<units-config system="us" to="mi"><units-config system="none">
        <unit-text>5 km</unit-text><unit-text>5 kg</unit-text><unit-text to="m">5 km</unit-text>
      </units-config></units-config>`,
    );
    await expectAllShown(page, ['5 km', '5 kg', '5 km (5000 m)']);
  });

  it('takes only its own target for evidence of what a symbol means', async () => {
    const page = await render(
      '<units-config to="cm"><unit-text>17"</unit-text><unit-text to="cm">17"</unit-text></units-config>',
    );
    await expectAllShown(page, ['17″', '17″ (43 cm)']);
  });

  it('reports a target that does not fit only where it is set', async () => {
    const [inheriting, own] = await quantities(
      '<units-config to="mi"><unit-text>5 kg</unit-text><unit-text to="mi">5 kg</unit-text></units-config>',
    );
    expect(inheriting.diagnostics).to.deep.equal([]);
    expect(own.diagnostics.map(({ code }) => code)).to.deep.equal(['not-converted']);
  });

  for (const [language, shown] of [
    ['en-US', ['5 km (3.1 mi)', '5 mi']],
    ['de', ['5 km', '5 mi (8.0 km)']],
  ]) {
    it(`converts one of two systems for a reader whose browser is set to ${language}`, async () => {
      Object.defineProperty(navigator, 'language', { value: language, configurable: true });
      dispatchEvent(new Event('languagechange'));
      try {
        await expectAllShown(
          '<units-config system="reader"><unit-text>5 km</unit-text><unit-text>5 mi</unit-text></units-config>',
          shown,
        );
      } finally {
        delete navigator.language;
        dispatchEvent(new Event('languagechange'));
      }
    });
  }

  it('uses the definition of a registered unit', async () => {
    const [quantity] = await quantities(
      '<units-register category="unit" keywords="blorp" equals="67 inch"></units-register><unit-text to="m">2.0 blorp</unit-text>',
    );
    await expectShown(quantity, '2.0 blorp (3.4 m)');
    expect(quantity.valueIn('in')).to.equal(134);
  });

  it('lets a line break before the bracket, and nowhere else', async () => {
    const page = await render(
      '<p style="width: 0; line-height: 20px"><unit-text to="mi">5 km</unit-text></p>',
    );
    expect(page.firstChild.offsetHeight).to.be.within(40, 45);
  });
});

describe('valueIn', () => {
  it('sorts by value', async () => {
    const page = await render(
      ['4.7 kΩ', '1 MΩ', '900 Ω'].map((text) => `<unit-text>${text}</unit-text>`).join(''),
    );
    expect(quantitiesIn(page).map((quantity) => quantity.valueIn('ohm'))).to.deep.equal([4700, 1e6, 900]);
  });

  it('gives the number as typed with no unit, and follows a change at once', async () => {
    const [digits] = await quantities('<digit-text places="0">1,234.5</digit-text>');
    expect(digits.valueIn()).to.equal(1234.5);
    digits.value = '7';
    expect(digits.valueIn()).to.equal(7);
  });
});

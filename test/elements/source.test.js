import { expect } from '@open-wc/testing';
import { expectShown, quantities } from '../support/quantities.js';

describe('a value with a unit', () => {
  it('follows its number and its unit, and shows a dash while the number is missing', async () => {
    const [element] = await quantities('<unit-text value="5" unit="km" places="1">5 km</unit-text>');
    await expectShown(element, '5.0 km');
    for (const missing of [null, undefined, NaN, '']) {
      element.value = 0.1 + 0.2 - 0.3;
      await expectShown(element, '0.0 km');
      element.value = missing;
      await expectShown(element, '—');
      expect([element.valueIn('m'), element.diagnostics]).to.deep.equal([NaN, []]);
    }
    Object.assign(element, { value: 2, unit: 'mile' });
    await expectShown(element, '2.0 mi');
  });

  it('converts in any language', async () => {
    const [element] = await quantities(
      '<p lang="de"><unit-text value="1.125" unit="km" to="mi"></unit-text></p>',
    );
    await expectShown(element, '1,125 km (0,699 mi)');
    expect([element.valueIn('m'), element.diagnostics]).to.deep.equal([1125, []]);
  });

  it('is a change of temperature where its sentence says so', async () => {
    const [element] = await quantities(
      '<p>It rose by <unit-text value="10" unit="degC" to="degF"></unit-text>.</p>',
    );
    await expectShown(element, '10 °C (18 °F)');
  });

  it('may stand in the content, which keeps a unit of its own', async () => {
    const [bare, whole] = await quantities(
      '<unit-text unit="km">1.5</unit-text><unit-text unit="km">2 m</unit-text>',
    );
    await expectShown(bare, '1.5 km');
    await expectShown(whole, '2 m');
  });
});

describe('a value that is a JavaScript number', () => {
  it('is not read by the marks of a language, as the same string is', async () => {
    const [element] = await quantities('<digit-text source-lang="de" method="2"></digit-text>');
    for (const [value, shown, number] of [
      [1.125, '1.125', 1.125],
      ['1.125', '1,125', 1125],
      [1.125, '1.125', 1.125],
    ]) {
      element.value = value;
      await expectShown(element, shown);
      expect(element.valueIn()).to.equal(number);
    }
  });
});

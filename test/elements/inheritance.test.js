import { expect } from '@open-wc/testing';
import { attachShadow, expectAllShown, expectShown, quantities, render } from '../support/quantities.js';

describe('a setting', () => {
  it('reaches all that a <units-config> holds, and nothing else', () =>
    expectAllShown(
      `<units-config method="1">
        <p><b><unit-text>1.5 m</unit-text></b></p><digit-text>2.5</digit-text>
      </units-config>
      <unit-text>3.5 m</unit-text>`,
      ['1,5 m', '2,5', '3.5 m'],
    ));

  it('comes from the nearest <units-config> that has it', () =>
    expectAllShown(
      `<units-config method="1" places="1">
        <units-config places="3"><unit-text>1.5 m</unit-text></units-config>
        <unit-text>1.5 m</unit-text>
      </units-config>`,
      ['1,500 m', '1,5 m'],
    ));

  it('on the element wins', () =>
    expectAllShown('<units-config method="1"><unit-text method="0">1.5 m</unit-text></units-config>', [
      '1.5 m',
    ]));

  it('that is empty or wrong leaves the inherited one standing', () =>
    expectAllShown(
      `<units-config method="1">
        <unit-text method="">1.5 m</unit-text><unit-text method="9">1.5 m</unit-text>
      </units-config>`,
      ['1,5 m', '1,5 m'],
    ));

  it('for rounding replaces the other way to round', () =>
    expectAllShown(
      `<units-config figures="2"><unit-text places="2">123.456 m</unit-text></units-config>
      <units-config places="2"><unit-text figures="2">1.456 m</unit-text></units-config>`,
      ['123.46 m', '1.5 m'],
    ));

  it('passes through shadow hosts', async () => {
    const page = await render('<units-config method="1"><div></div></units-config>');
    const outer = await attachShadow(page, 'div', '<units-config places="2"><p></p></units-config>');
    const inner = await attachShadow(outer, 'p', '<unit-text>1.5 m</unit-text>');
    await expectShown(inner.firstChild, '1,50 m');
    page.firstChild.method = 0;
    await expectShown(inner.firstChild, '1.50 m');
  });

  it('inside a component does not reach what is slotted into it', async () => {
    const page = await render('<div><unit-text>1.5 m</unit-text></div>');
    await attachShadow(page, 'div', '<units-config method="1"><slot></slot></units-config>');
    await expectAllShown(page, ['1.5 m']);
  });

  for (const [attribute, property, value, source, text] of [
    ['space', 'space', 'none', '1 m', '1m'],
    ['separator', 'separator', 'none', '1 kg m', '1 kgm'],
    ['method', 'method', '1', '1.5 m', '1,5 m'],
    ['order', 'order', 'reverse', '1.234,5 m', '1,234.5 m'],
    ['places', 'places', '0', '1.5 m', '2 m'],
    ['figures', 'figures', '3', '1.5 m', '1.50 m'],
    ['notation', 'notation', 'prefix', '1500 m', '1.5 km'],
    ['group', 'group', 'auto', '12345 m', '12,345 m'],
    ['uncertainty', 'uncertainty', 'compact', '1.23 ± 0.04 m', '1.23(4) m'],
    ['per', 'per', 'power', '1 m/s', '1 m⋅s⁻¹'],
    ['range-unit', 'rangeUnit', 'repeat', '1-3 m', '1 m – 3 m'],
    ['form', 'form', 'long', '2 m', '2 meters'],
  ]) {
    it(`works as the attribute ${attribute} and the property ${property}, own or inherited`, async () => {
      const quantity = `<unit-text>${source}</unit-text>`;
      const page = await render(
        `<unit-text ${attribute}="${value}">${source}</unit-text>
        <units-config ${attribute}="${value}">${quantity}</units-config>
        ${quantity}<units-config>${quantity}</units-config>`,
      );
      page.children[2][property] = page.children[3][property] = value;
      await expectAllShown(page, [text, text, text, text]);
      expect(page.children[0][property]).to.equal(value);
    });
  }

  it('is read in any case, with spaces around it', async () => {
    const [element] = await quantities('<unit-text per=" Power ">1 m/s</unit-text>');
    await expectShown(element, '1 m⋅s⁻¹');
  });
});

import { expect } from '@open-wc/testing';
import { attachShadow, expectAllShown, expectShown, quantities, render } from '../support/quantities.js';

const preset = (name, attributes) => `<units-config name="${name}" ${attributes}></units-config>`;

describe('a preset', () => {
  it('holds for the elements that name it, before or after it', () =>
    expectAllShown(
      `<unit-text preset="comma">1.5 m</unit-text>
      <section>${preset('comma', 'method="1"')}</section>
      <units-config preset="comma"><unit-text>2.5 m</unit-text></units-config>
      <unit-text>3.5 m</unit-text>`,
      ['1,5 m', '2,5 m', '3.5 m'],
    ));

  it("yields to the element's own settings, and wins over its ancestors", () =>
    expectAllShown(
      `${preset('mine', 'method="1" places="2"')}
      <units-config method="0" space="none"><unit-text preset="mine" places="3">1.5 m</unit-text></units-config>`,
      ['1,500m'],
    ));

  it('inherits along a chain, where the nearest wins', () =>
    expectAllShown(
      `${preset('a', 'preset="b" places="2"')}${preset('b', 'preset="c" places="4" method="1"')}
      ${preset('c', 'method="0" space="none"')}<unit-text preset="a">1.5 m</unit-text>`,
      ['1,50m'],
    ));

  it('takes nothing from where it stands', () =>
    expectAllShown(
      `<units-config places="3">${preset('comma', 'method="1"')}</units-config>
      <unit-text preset="comma">1.5 m</unit-text>`,
      ['1,5 m'],
    ));

  it('holds inside and outside the shadow root that defines it', async () => {
    const page = await render('<div></div><unit-text preset="comma">1.5 m</unit-text>');
    await attachShadow(page, 'div', preset('comma', 'method="1"'));
    await expectAllShown(page, ['1,5 m']);
  });

  it('named default holds for the whole page, below everything else', () =>
    expectAllShown(
      `<unit-text>1.5 m</unit-text>
      <units-config method="0"><unit-text>1.5 m</unit-text></units-config>
      ${preset('default', 'method="1" preset="fine"')}${preset('fine', 'places="2"')}`,
      ['1,50 m', '1.50 m'],
    ));

  it('that is circular is reported, and the settings on the way still hold', async () => {
    const [element] = await quantities(
      `${preset('a', 'preset="b" method="1"')}${preset('b', 'preset="a" places="2"')}
      <unit-text preset="a">1.5 m</unit-text>`,
    );
    await expectShown(element, '1,50 m');
    expect(element.diagnostics).to.have.length(1);
    expect(element.diagnostics[0].message).to.contain('circular');
  });

  it('that is unknown is ignored, and reported with those that exist', async () => {
    const [element] = await quantities(
      `${preset('tight', 'space="none"')}<unit-text preset="tihgt">1.5 m</unit-text>`,
    );
    await expectShown(element, '1.5 m');
    expect(element.diagnostics[0].message).to.contain('tihgt').and.to.contain('tight');
  });

  it('may arrive late, change, be renamed and leave', async () => {
    const page = await render('<unit-text preset="late">1.5 m</unit-text>');
    const element = page.firstChild;
    expect(element.matches(':state(warning)')).to.be.true;

    page.insertAdjacentHTML('beforeend', preset('late', 'method="1"'));
    await expectShown(element, '1,5 m');
    expect(element.matches(':state(warning)')).to.be.false;

    page.lastChild.setAttribute('places', '2');
    await expectShown(element, '1,50 m');
    page.lastChild.name = 'other';
    await expectShown(element, '1.5 m');
    page.lastChild.name = 'default';
    await expectShown(element, '1,50 m');
    page.lastChild.remove();
    await expectShown(element, '1.5 m');
  });
});

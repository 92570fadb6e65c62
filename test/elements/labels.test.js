import { expect } from '@open-wc/testing';
import { attachShadow, expectAllShown, expectShown, quantities, render } from '../support/quantities.js';

const labels = (attributes) => `<units-labels ${attributes}></units-labels>`;
const SPEED = '<unit-text>1 km/s</unit-text>';

describe('labels', () => {
  it('with no lang hold for the whole page', () =>
    expectAllShown(`${SPEED}${labels('second="sec"')}<p lang="fr">${SPEED}</p>`, ['1 km/sec', '1 km/sec']));

  it('replace prefixes, units, operators and powers, and leave the rest', () =>
    expectAllShown(
      `${labels('kilo="K" meter="M" solidus="÷" square="4"')}<unit-text>1 kilometer per square second</unit-text>`,
      ['1 KM÷s⁴'],
    ));

  it('are looked up in the language setting, the nearest lang, its language, then the base', () =>
    expectAllShown(
      `${labels('meter="base" second="base" gram="base" kelvin="base"')}
      ${labels('lang="de" meter="de" second="de" gram="de"')}
      ${labels('lang="de-CH" meter="ch" second="ch"')}
      ${labels('lang="mine" meter="mine"')}
      <p lang="de-CH">
        <unit-text language="mine">1 m s g K</unit-text><unit-text>1 m s g K</unit-text>
        <unit-text lang="de-AT">1 m s g K</unit-text><unit-text lang="">1 m s g K</unit-text>
      </p>`,
      ['1 mine⋅ch⋅de⋅base', '1 ch⋅ch⋅de⋅base', '1 de⋅de⋅de⋅base', '1 base⋅base⋅base⋅base'],
    ));

  it('match a language tag in any case, and with an underscore', () =>
    expectAllShown(
      `${labels('lang="nl-NL" second="sec"')}<p lang="NL-nl">${SPEED}</p><p lang="nl_NL">${SPEED}</p>`,
      ['1 km/sec', '1 km/sec'],
    ));

  it('of one name add up, and the later element wins', () =>
    expectAllShown(`${labels('meter="A" second="B"')}${labels('second="C"')}${SPEED}`, ['1 kA/C']));

  it('are not made of global attributes', () => {
    const names = ['title', 'id', 'class', 'slot', 'dir', 'style', 'hidden', 'tabindex', 'itemprop', 'is'];
    return expectAllShown(
      `<units-register category="packaged" keywords="${names.join(' ')}"></units-register>
      ${labels(names.map((name) => `${name}="wrong"`).join(' '))}
      ${names.map((name) => `<unit-text>1 ${name}</unit-text>`).join('')}`,
      names.map((name) => `1 ${name}`),
    );
  });

  it("may be named like an element's methods", () =>
    expectAllShown(
      `<units-register keywords="click scroll"></units-register>${labels('click="clk" scroll="scr"')}
      <unit-text>5 click/scroll</unit-text>`,
      ['5 clk/scr'],
    ));

  it('follow the lang of a shadow host, and of elements in its root', async () => {
    const page = await render(`${labels('lang="de" second="Sek"')}<div lang="de"></div>`);
    const root = await attachShadow(page, 'div', `<p>${SPEED}</p>`);
    await expectAllShown(root, ['1 km/Sek']);
    root.firstChild.lang = 'fr';
    await expectAllShown(root, ['1 km/s']);
  });

  it('may arrive late, change and leave', async () => {
    const page = await render(SPEED);
    page.insertAdjacentHTML('beforeend', labels('second="sec"'));
    await expectAllShown(page, ['1 km/sec']);
    page.lastChild.setAttribute('meter', 'M');
    await expectAllShown(page, ['1 kM/sec']);
    page.lastChild.removeAttribute('second');
    await expectAllShown(page, ['1 kM/s']);
    page.lastChild.lang = 'de';
    await expectAllShown(page, ['1 km/s']);
    page.lang = 'de';
    await expectAllShown(page, ['1 kM/s']);
    page.lastChild.remove();
    await expectAllShown(page, ['1 km/s']);
  });
});

describe('any lang', () => {
  for (const lang of [
    'auto',
    'nl_NL',
    '',
    'x',
    'en--US',
    'C.UTF-8',
    '{{ lang }}',
    'constructor',
    '__proto__',
  ]) {
    it(`such as "${lang}" leaves a quantity readable`, async () => {
      const elements = await quantities(
        `<p lang="${lang}">
          <unit-text>1.5 m</unit-text><unit-text method="locale" form="long">15 m</unit-text>
        </p>`,
      );
      await expectShown(elements[0], '1.5 m');
      expect(elements[1].spokenText).to.match(/^15\sm/);
      expect(elements.flatMap(({ diagnostics }) => diagnostics)).to.deep.equal([]);
    });
  }

  it('leaves the reading of a number alone', () =>
    expectAllShown('<p lang="de"><unit-text notation="scientific">1,234 m</unit-text></p>', [
      '1.234 × 10³ m',
    ]));
});

import { aTimeout, expect, oneEvent } from '@open-wc/testing';
import axe from 'axe-core';
import { seenText } from '../support/glyphs.js';
import { pressKey } from '../support/keys.js';
import { expectAllShown, quantitiesIn, render, settled } from '../support/quantities.js';

const KEY = 'unit-text-system';
const SWITCH = '<units-switch></units-switch>';
const QUANTITIES =
  '<units-config system="reader" conversion="only"><unit-text>5 km</unit-text> <unit-text>2 lb</unit-text></units-config>';

const partsOf = (element, part) => [...element.shadowRoot.querySelectorAll(`[part~=${part}]`)];
const textsOf = (element, part) => partsOf(element, part).map(({ textContent }) => textContent);
const radioOf = (element, system) => element.shadowRoot.querySelector(`[value=${system}]`);
const checkedOf = (element) => element.shadowRoot.querySelector(':checked')?.value;

const switchOf = async (attributes) =>
  (await render(`<units-switch ${attributes}></units-switch>`)).firstChild;

function setBrowserLanguage(value) {
  Object.defineProperty(navigator, 'language', { value, configurable: true });
  dispatchEvent(new Event('languagechange'));
}

describe('<units-switch>', () => {
  beforeEach(() => setBrowserLanguage('en-US'));
  afterEach(() => localStorage.removeItem(KEY));

  it('converts what is under system="reader", and stores the choice', async () => {
    const page = await render(`${SWITCH}${QUANTITIES}<unit-text system="us">1 km</unit-text>`);
    for (const [system, shown] of [
      ['metric', ['5 km', '0.91 kg']],
      ['none', ['5 km', '2 lb']],
      ['us', ['3.1 mi', '2 lb']],
    ]) {
      radioOf(page.firstChild, system).click();
      await expectAllShown(page, [...shown, '1 km (0.62 mi)']);
      expect(localStorage.getItem(KEY)).to.equal(system);
    }
  });

  for (const [language, system, options] of [
    ['en-US', 'us', ['As written', 'Metric', 'US']],
    ['de', 'metric', ['As written', 'Metric', 'US']],
    ['en-US-u-ms-metric', 'metric', ['As written', 'Metric', 'US']],
    ['en-GB', 'uk', ['As written', 'Metric', 'US', 'UK']],
  ]) {
    it(`shows ${system} to a reader of ${language} who has not chosen, and stores nothing`, async () => {
      const element = await switchOf('');
      setBrowserLanguage(language);
      await settled();
      expect([checkedOf(element), element.selected]).to.deep.equal([system, system]);
      expect(textsOf(element, 'option')).to.deep.equal(options);
      expect(localStorage.getItem(KEY)).to.equal(null);
    });
  }

  it('follows the region of a later tag of the browser’s language, with its degrees', async () => {
    const page = await render(
      '<units-config system="reader" conversion="only"><unit-text>2 lb</unit-text><unit-text>20 °C</unit-text></units-config>',
    );
    Object.defineProperty(navigator, 'languages', { value: ['en', 'en-BS'], configurable: true });
    try {
      setBrowserLanguage('en');
      await expectAllShown(page, ['0.91 kg', '68 °F']);
    } finally {
      delete navigator.languages;
    }
  });

  it('lets other tasks run while it redraws a long page', async () => {
    const page = await render(
      `${SWITCH}<units-config system="reader">${'<p><unit-text>2 lb</unit-text></p>'.repeat(20)}</units-config>`,
    );
    const countConverted = () => quantitiesIn(page).filter((element) => seenText(element) !== '2lb').length;
    // On this clock each step is slow, however quick the machine is.
    let time = performance.now();
    performance.now = () => (time += 20);
    try {
      radioOf(page.firstChild, 'metric').click();
      expect(partsOf(page.firstChild, 'checked')[0].textContent).to.equal('Metric');
      await aTimeout(0);
      expect(countConverted()).to.be.below(20);
      await page.firstChild.updateComplete;
      expect(countConverted()).to.equal(20);
    } finally {
      delete performance.now;
    }
  });

  it('checks nothing where the system in force is not among those listed', async () => {
    setBrowserLanguage('en-GB');
    const element = await switchOf('systems="US, metric"');
    expect(textsOf(element, 'option')).to.deep.equal(['US', 'Metric']);
    expect(checkedOf(element)).to.equal(undefined);
  });

  it('ignores a stored value that is no system', async () => {
    localStorage.setItem(KEY, 'other');
    expect(checkedOf(await switchOf(''))).to.equal('us');
  });

  it('agrees with other switches, and only the one that was used fires change', async () => {
    const page = await render(`${SWITCH}<units-switch systems="uk metric"></units-switch>`);
    const [first, second] = page.children;
    const heard = [];
    page.addEventListener('change', ({ target }) => heard.push([target === second, target.selected]));
    radioOf(second, 'uk').click();
    await settled();
    expect([checkedOf(first), checkedOf(second)]).to.deep.equal(['uk', 'uk']);
    expect(textsOf(first, 'checked')).to.deep.equal(['UK']);
    expect(heard).to.deep.equal([[true, 'uk']]);
  });

  it('follows a choice made in another window, and its clearing', async () => {
    const page = await render(`${SWITCH}${QUANTITIES}<iframe></iframe>`);
    const storage = page.lastChild.contentWindow.localStorage;
    for (const [change, system, shown] of [
      [() => storage.setItem(KEY, 'metric'), 'metric', ['5 km', '0.91 kg']],
      [() => storage.clear(), 'us', ['3.1 mi', '2 lb']],
    ]) {
      change();
      await oneEvent(window, 'storage');
      await expectAllShown(page, shown);
      expect(checkedOf(page.firstChild)).to.equal(system);
    }
  });

  it('catches up when its page comes back from the cache', async () => {
    const page = await render(SWITCH + QUANTITIES);
    localStorage.setItem(KEY, 'none');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await expectAllShown(page, ['5 km', '2 lb']);
    expect(checkedOf(page.firstChild)).to.equal('none');
  });

  for (const refused of [['setItem'], ['getItem', 'setItem']]) {
    it(`works where ${refused.join(' and ')} throw`, async () => {
      localStorage.setItem(KEY, 'none');
      const originals = Object.fromEntries(refused.map((name) => [name, Storage.prototype[name]]));
      for (const name of refused) {
        Storage.prototype[name] = () => {
          throw new DOMException('Refused', 'SecurityError');
        };
      }
      const page = await render(SWITCH + QUANTITIES);
      try {
        radioOf(page.firstChild, 'metric').click();
        await expectAllShown(page, ['5 km', '0.91 kg']);
        expect(checkedOf(page.firstChild)).to.equal('metric');
      } finally {
        Object.assign(Storage.prototype, originals);
        radioOf(page.firstChild, 'us').click();
      }
    });
  }

  it('is one stop for Tab, and keeps the focus as the arrow keys choose', async () => {
    const page = await render(`<input>${SWITCH}${QUANTITIES}<input>`);
    const element = page.querySelector('units-switch');
    page.firstChild.focus();
    await pressKey('Tab');
    expect(element.shadowRoot.activeElement.value).to.equal('us');
    await pressKey('ArrowLeft');
    await expectAllShown(page, ['5 km', '0.91 kg']);
    expect(element.shadowRoot.activeElement.value).to.equal('metric');
    await pressKey('Tab');
    expect(document.activeElement).to.equal(page.lastChild);
  });

  it('takes its texts as text, and says which are still English', async () => {
    const element = await switchOf('lang="de" label="Einheiten" none="<b>Original"');
    element.metric = 'Metrisch';
    await settled();
    expect(textsOf(element, 'label')).to.deep.equal(['Einheiten']);
    expect(textsOf(element, 'option')).to.deep.equal(['<b>Original', 'Metrisch', 'US']);
    const english = [...element.shadowRoot.querySelectorAll('[lang=en]')];
    expect(english.map(({ textContent }) => textContent)).to.deep.equal(['US']);
  });

  for (const [systems, fault, options] of [
    ['metric imperial us', 'imperial', ['Metric', 'US']],
    ['us', 'us', ['As written', 'Metric', 'US']],
    ['reader metric', 'reader', ['As written', 'Metric', 'US']],
  ]) {
    it(`reports systems="${systems}", and still offers a choice`, async () => {
      const element = await switchOf('');
      element.setAttribute('systems', systems);
      const { detail } = await oneEvent(element, 'unit-diagnostic');
      expect(detail).to.include({
        code: 'invalid-setting',
        message: `“${fault}” is not valid for systems: use two or more of none, metric, us, uk.`,
      });
      expect(textsOf(element, 'option')).to.deep.equal(options);
    });
  }

  it('still shows what follows a tag that closes itself', async () => {
    const page = await render('<units-switch/><p>Apple cake</p>');
    expect(page.querySelector('p').offsetHeight).to.be.above(0);
  });

  it('takes the font and the colour of its place, and can be styled by its parts', async () => {
    const page = await render(`<style>units-switch::part(checked) { color: rgb(9, 9, 9) }</style>
      <div style="font: 20px serif; color: rgb(1, 2, 3)">${SWITCH}</div>`);
    const element = page.querySelector('units-switch');
    const lookOf = (system) => getComputedStyle(radioOf(element, system));
    expect(lookOf('none')).to.include({ width: '20px', borderTopColor: 'rgb(1, 2, 3)' });
    expect(lookOf('us').backgroundColor).to.equal('rgb(9, 9, 9)');
  });

  it('is not boxed by a theme that outlines all that has the focus', async () => {
    const { lastChild: element } = await render(`<style>:focus { outline: 2px solid }</style>${SWITCH}`);
    radioOf(element, 'us').focus();
    expect(getComputedStyle(element).outlineStyle).to.equal('none');
  });

  it('runs from right to left, and wraps in a narrow place', async () => {
    const element = await switchOf('dir="rtl" style="width: 200px"');
    const host = element.getBoundingClientRect();
    const [label] = partsOf(element, 'label').map((part) => part.getBoundingClientRect());
    const options = partsOf(element, 'option').map((part) => part.getBoundingClientRect());
    expect(options[0].right).to.be.below(label.left);
    expect(options.at(-1).top).to.be.above(options[0].top);
    for (const { left, height } of options) {
      expect(left).to.be.at.least(host.left);
      expect(height).to.be.at.least(24);
    }
  });

  it('passes axe', async () => {
    const { violations } = await axe.run(await render(SWITCH + SWITCH));
    expect(violations).to.deep.equal([]);
  });
});

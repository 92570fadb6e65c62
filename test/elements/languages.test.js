import { expect, fixture, nextFrame, oneEvent } from '@open-wc/testing';

const response = await fetch('/test/cases/languages.jsonl');
const CASES = (await response.text())
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const spaced = (text) => text.replace(/\s+/g, ' ');

function loadScript(path, page = document) {
  const script = Object.assign(page.createElement('script'), { src: `${location.origin}/dist/${path}.js` });
  return new Promise((resolve, reject) => {
    Object.assign(script, { onload: resolve, onerror: () => reject(new Error(`${path} did not load`)) });
    page.head.append(script);
  });
}

/** What each quantity under `root` says it shows, once that is drawn. */
async function shown(root) {
  await nextFrame();
  const elements = [...root.querySelectorAll('unit-text')];
  await Promise.all(elements.map((element) => element.updateComplete));
  return elements.map((element) => spaced(element.plainText));
}

/** A document of its own, since a pack cannot be unloaded. */
async function newPage(body) {
  const frame = (await fixture('<div></div>')).appendChild(document.createElement('iframe'));
  frame.srcdoc = `<!doctype html><body>${body}`;
  do await oneEvent(frame, 'load');
  while (!frame.contentDocument.querySelector('unit-text'));
  return frame.contentDocument;
}

describe('languages', () => {
  before(() => Promise.all(['de', 'fr', 'ru', 'en-GB'].map((tag) => loadScript(`locales/${tag}`))));

  for (const { kind, element, input, text, settings = {}, lang } of CASES) {
    it(`${kind}: ${input} in ${lang}`, async () => {
      const paragraph = await fixture(`<p lang="${lang}"></p>`);
      const quantity = Object.assign(document.createElement(element), { textContent: input });
      for (const [name, value] of Object.entries(settings)) quantity.setAttribute(name, value);
      paragraph.append(quantity);
      expect(await shown(paragraph)).to.deep.equal([spaced(text)]);
      expect(quantity.diagnostics).to.deep.equal([]);
    });
  }

  it('takes marks from the language with no pack', async () => {
    const page = await fixture(
      '<p lang="es"><unit-text method="locale">12,345.678901234567890 kg</unit-text></p>',
    );
    expect(await shown(page)).to.deep.equal(['12.345,678901234567890 kg']);
  });

  it('follows a change of lang, in what is heard too', async () => {
    const page = await fixture('<p lang="de"><unit-text>2 h</unit-text></p>');
    expect(await shown(page)).to.deep.equal(['2 h']);
    expect(spaced(page.firstChild.spokenText)).to.equal('2 Stunden');
    page.lang = 'ru';
    expect(await shown(page)).to.deep.equal(['2 ч']);
    expect(spaced(page.firstChild.spokenText)).to.equal('2 часа');
  });

  it('lets the page’s labels win, for as long as they are there', async () => {
    const page = await fixture(`<p lang="ru">
      <unit-text>90 km/h</unit-text> <unit-text form="long">5 kg</unit-text>
      <units-labels lang="ru" hour="час" gram-other="граммов"></units-labels>
    </p>`);
    expect(await shown(page)).to.deep.equal(['90 км/час', '5 килограммов']);
    page.querySelector('units-labels').remove();
    expect(await shown(page)).to.deep.equal(['90 км/ч', '5 килограмм']);
  });

  it('spells out a registered unit by the page’s names', async () => {
    const page = await fixture(`<units-config lang="de" form="long">
      <units-register category="unit" keywords="cubit"></units-register>
      <units-labels lang="de" cubit-one="Elle" cubit-other="Ellen"></units-labels>
      <unit-text>1 cubit</unit-text> <unit-text>3 square cubit per day</unit-text>
    </units-config>`);
    expect(await shown(page)).to.deep.equal(['1 Elle', '3 Quadratellen pro Tag']);
  });

  describe('a pack', () => {
    const BODY = '<unit-text lang="uk">90 km/h</unit-text>';

    it('may load before the main script', async () => {
      const page = await newPage(BODY);
      await loadScript('locales/uk', page);
      await loadScript('unit-text', page);
      expect(await shown(page)).to.deep.equal(['90 км/год']);
    });

    it('makes a source in its language readable as soon as it loads', async () => {
      const page = await newPage(
        '<units-config source-lang="de"><unit-text>1.500 Minuten</unit-text></units-config>',
      );
      const quantity = page.querySelector('unit-text');
      await loadScript('unit-text', page);
      expect(await shown(page)).to.deep.equal(['1.500 Minuten']);
      expect(quantity.diagnostics[0].message).to.include('load the language pack');
      await loadScript('locales/de', page);
      expect(await shown(page)).to.deep.equal(['1.500 min']);
      expect(quantity.diagnostics).to.have.length(0);
      expect(quantity.valueIn('h')).to.equal(25);
    });

    it('may load after it, redraws what is there, and is not fetched unasked', async () => {
      const page = await newPage(BODY);
      await loadScript('unit-text', page);
      expect(await shown(page)).to.deep.equal(['90 km/h']);
      const fetched = page.defaultView.performance.getEntriesByType('resource');
      expect(fetched.filter(({ name }) => name.includes('/locales/'))).to.deep.equal([]);
      await loadScript('locales/uk', page);
      expect(await shown(page)).to.deep.equal(['90 км/год']);
      expect(page.querySelector('unit-text').shadowRoot.textContent).to.include('год');
    });
  });
});

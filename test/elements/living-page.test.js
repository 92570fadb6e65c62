import { aTimeout, expect } from '@open-wc/testing';
import { morphElements } from '@hotwired/turbo';
import morphdom from 'morphdom';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { finderOf, markupOf, seenIn } from '../support/marks.js';
import { countDraws, quantitiesIn, render, settled } from '../support/quantities.js';

const US = 'system="us"';
const METRIC = 'system="metric"';

const parsed = (innerHTML) => Object.assign(document.createElement('div'), { innerHTML }).firstChild;

describe('marks on a living page', () => {
  for (const [name, morph] of Object.entries({ morphdom, Turbo: morphElements })) {
    it(`give way when ${name} makes the author’s own quantity of one`, async () => {
      const finder = await finderOf('<p>Add 5 kg of <b>2</b> kg now.</p>', US);
      morph(
        finder.firstChild,
        parsed('<p>Add <unit-text value="3 kg"></unit-text> of <b>1</b> kg<unit-text>4 km</unit-text></p>'),
      );
      await settled();
      expect(quantitiesIn(finder).filter(({ dataset }) => !dataset.units)).to.have.length(2);
      expect(await seenIn(finder)).to.match(/^Add 3 kg \(6.6 lb\) of 1 kg.*4 km \(2.5 mi\)$/);
    });

    it(`come back when ${name} has taken them out`, async () => {
      const finder = await finderOf('<p style="display: flex">Add 5 kg now</p>', US);
      morph(finder.firstChild, parsed('<p style="display: flex">Add 2 kg <span>or <b>1</b> kg</span></p>'));
      expect(await seenIn(finder)).to.equal('Add 2 kg (4.4 lb) or 1 kg (2.2 lb)');
    });
  }

  it('are read again after innerHTML +=', async () => {
    const finder = await finderOf('<p>5 m</p><p><b>2</b> km</p>', US);
    finder.firstChild.innerHTML += 'g';
    finder.lastChild.innerHTML += '/h';
    expect(await markupOf(finder)).to.equal('<p>⟦5 mg⟧</p><p><b>2</b> km/h◊</p>');
    expect(await seenIn(finder.lastChild)).to.equal('2 km/h (1.2 mph)');
  });

  it('are text again in a copy outside the finder', async () => {
    const markup = '<h2 style="display: flex">The 14 kilometres <i><b>2</b> km</i></h2>';
    const page = await render(`<units-find ${US}>${markup}</units-find><nav></nav>`);
    const [finder, contents] = page.children;
    contents.append(finder.firstChild.cloneNode(true));
    contents.insertAdjacentHTML('beforeend', finder.innerHTML);
    await settled();
    expect(await markupOf(contents)).to.equal(markup.repeat(2));
  });

  it('keep the spaces of what is appended in a flex box', async () => {
    const finder = await finderOf('<p style="display: flex">Add 5 kg</p>');
    finder.firstChild.append(' of flour', ' and 2 kg');
    await settled();
    expect(finder.firstChild.childNodes).to.have.length(1);
    expect(await markupOf(finder.firstChild.firstChild)).to.equal('Add ⟦5 kg⟧ of flour and ⟦2 kg⟧');
  });

  for (const style of ['', 'display: flex']) {
    it(`keep any selection, as they come and go, under “${style}”`, async () => {
      const text = 'Add 5 kg or 6 kg now';
      for (const [start, end] of [
        [0, 20],
        [1, 3],
        [2, 6],
        [4, 8],
        [5, 14],
        [18, 10],
      ]) {
        const page = await render(`<units-find></units-find><p style="${style}" id="text">${text}</p>`);
        const [finder, { firstChild }] = page.children;
        getSelection().setBaseAndExtent(firstChild, start, firstChild, end);
        for (const [selector, count] of [
          ['#text', 2],
          ['', 0],
        ]) {
          finder.for = selector;
          await settled();
          expect(quantitiesIn(page)).to.have.length(count);
          expect(String(getSelection().getRangeAt(0))).to.equal(text.substring(start, end));
        }
        page.remove();
      }
    });
  }

  it('are drawn once each, however many share a block', async () => {
    const draws = await countDraws(() => finderOf(`<p>${'Add 5 kg or <b>2</b> km<br>'.repeat(100)}</p>`, US));
    expect(draws).to.equal(200);
  });

  it('do not repeat a text that React gives anew', async () => {
    const finder = await finderOf('<div></div>', METRIC);
    const root = createRoot(finder.firstChild);
    for (const [text, seen] of [
      ['2 lb', '2 lb (0.91 kg)'],
      ['12 lb', '12 lb (5.4 kg)'],
      ['N/A', 'N/A'],
      ['Weight: 3 lb net', 'Weight: 3 lb (1.4 kg) net'],
      ['Weight: 4 lb', 'Weight: 4 lb (1.8 kg)'],
    ]) {
      flushSync(() => root.render(createElement('p', null, text, createElement('br'))));
      expect(await seenIn(finder)).to.equal(seen);
    }
    root.unmount();
  });

  it('lose nothing to a script that edits each text node', async () => {
    const finder = await finderOf('"Add 5 kg of flour", then 2 eggs');
    for (const node of finder.childNodes) if (node.data) node.data = node.data.replace('"', '”');
    expect(await seenIn(finder)).to.equal('”Add 5 kg of flour”, then 2 eggs');
  });
});

describe('a result on a living page', () => {
  const CARD = '<li><span class="amount">2</span> <span class="unit">lb</span> <span>figs</span></li>';

  for (const [name, scale] of Object.entries({
    textContent: (amount) => (amount.textContent = '4'),
    data: (amount) => (amount.firstChild.data = '4'),
    outerHTML: (amount) => (amount.outerHTML = '<b>4</b>'),
    'the innerHTML of the line': ({ parentNode }) =>
      (parentNode.innerHTML = parentNode.innerHTML.replace('>2<', '>4<')),
  })) {
    it(`follows an amount that is scaled through ${name}`, async () => {
      const finder = await finderOf(CARD, METRIC);
      scale(finder.querySelector('.amount'));
      expect(await seenIn(finder)).to.equal('4 lb (1.8 kg) figs');
    });
  }

  it('gives the new text and value at once', async () => {
    const finder = await finderOf(CARD, METRIC);
    const [result] = quantitiesIn(finder);
    finder.querySelector('.amount').textContent = '4';
    expect(result.plainText).to.match(/1\.8\skg/);
    expect(result.valueIn('oz')).to.equal(64);
  });

  it('follows an amount that a class shows in the place of another', async () => {
    const finder = await finderOf(
      '<style>.x2, .twice .x1 { display: none } .twice .x2 { display: inline }</style><ul><li><b class="x1">2</b><b class="x2">4</b> lb</li></ul>',
      METRIC,
    );
    const shown = () =>
      quantitiesIn(finder)
        .map(({ plainText }) => plainText)
        .join();
    expect(shown()).to.match(/^\s\(0.91\skg\)$/);
    finder.lastChild.className = 'twice';
    await settled();
    expect(shown()).to.match(/^\s\(1.8\skg\)$/);
  });

  it('goes when its amount does, or nothing is converted', async () => {
    const finder = await finderOf(CARD + CARD, METRIC);
    finder.querySelector('.amount').textContent = 'Some';
    expect(await seenIn(finder)).to.equal('Some lb figs 2 lb (0.91 kg) figs');
    finder.system = 'none';
    await settled();
    expect(quantitiesIn(finder)).to.deep.equal([]);
  });

  it('is not given for a number that a translator may have written', async () => {
    const finder = await finderOf('<p><b>1,500</b> kg</p><p><b>2</b> kg</p>', `${US} source-lang="en"`);
    finder.querySelector('b').textContent = '1.500';
    finder.parentElement.lang = 'de';
    await aTimeout(0);
    expect(await seenIn(finder)).to.match(/^1.500 kg 2 kg \(4.4 lb\)$/);
  });
});

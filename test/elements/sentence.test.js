import { expect } from '@open-wc/testing';
import { renderRow, rowsOf, titleOf } from '../support/case-rows.js';
import { comparable } from '../support/case-text.js';
import {
  countDraws,
  expectAllShown,
  expectDrawn,
  expectShown,
  quantitiesIn,
  render,
  settled,
} from '../support/quantities.js';
import { CHANGES, CONVERTED, FOUND, markupOf, SHOWN, sourcesOf } from '../support/sentences.js';

const rows = (await rowsOf('subjects')).filter(({ before, after }) => before ?? after);

async function paragraph(sentence, settings = 'system="other"') {
  const page = await render(`<units-config ${settings}><div>${markupOf(sentence)}</div></units-config>`);
  return page.querySelector('div');
}

/** How often `act` reads the text of a node that says “then”. */
async function countReadings(act) {
  let readings = 0;
  const original = Object.getOwnPropertyDescriptor(CharacterData.prototype, 'data');
  Object.defineProperty(CharacterData.prototype, 'data', {
    get() {
      const text = original.get.call(this);
      if (text.includes('then')) readings++;
      return text;
    },
  });
  try {
    await act();
  } finally {
    Object.defineProperty(CharacterData.prototype, 'data', original);
  }
  return readings;
}

describe('the rows of subjects.jsonl that stand in a sentence', () => {
  for (const row of rows) {
    it(`${row.kind}: ${row.before}${titleOf(row)}`, async () => {
      const element = await renderRow({ element: 'unit-text', ...row });
      expectDrawn(element);
      if (row.text) expect(comparable(element.plainText)).to.equal(row.text);
      if (row.never) expect(element.spokenText).not.to.contain(row.never);
      if (!row.warns) expect(element.diagnostics).to.deep.equal([]);
    });
  }
});

describe('the sentence', () => {
  it('is read as pre-rendering reads it', async () => {
    for (const [sentence, texts] of SHOWN) await expectAllShown(await paragraph(sentence), texts);
    for (const sentence of CONVERTED) {
      const shown = quantitiesIn(await paragraph(sentence)).map(({ plainText }) => plainText);
      expect(shown.join(), sentence).not.to.contain('(');
    }
  });

  it('is read by the marks of <units-find>', async () => {
    for (const [text, texts] of FOUND) {
      await expectAllShown(`<units-find system="other" subject="everyday">${text}</units-find>`, texts);
    }
  });

  it('settles the value too, though nothing is converted', async () => {
    for (const sentence of CHANGES.filter((one) => sourcesOf(one)[0] === '2 °C')) {
      expect(quantitiesIn(await paragraph(sentence, ''))[0].valueIn('°F'), sentence).to.equal(3.6);
    }
    const [open] = quantitiesIn(await paragraph('The {1.5 °C} target', ''));
    expect([open.valueIn('°F'), open.valueIn('°C'), open.valueIn()]).to.deep.equal([NaN, 1.5, 1.5]);
  });

  it('is followed as its text is edited, added and removed', async () => {
    const block = await paragraph('It <b>fell to</b> <i>{2 °C}</i>');
    const [quantity] = quantitiesIn(block);
    block.querySelector('b').firstChild.data = 'fell by';
    await expectShown(quantity, '2 °C (3.6 °F)');
    block.querySelector('b').remove();
    await expectShown(quantity, '2 °C (36 °F)');
    block.append(' (36 °F)');
    await expectShown(quantity, '2 °C');
    block.lastChild.replaceWith(' warmer');
    await quantity.updateComplete;
    expectDrawn(quantity, '2 °C (3.6 °F)');
  });

  it('is followed as a neighbour gets another value', async () => {
    const block = await paragraph('{5 km} ({3.1 mi})');
    quantitiesIn(block)[1].value = '1 h';
    await expectAllShown(block, ['5 km (3.1 mi)', '1 h']);
  });

  it('is followed when the quantity moves to another', async () => {
    const [quantity] = quantitiesIn(await paragraph('{2 °C}'));
    const block = await paragraph('It rose by ');
    block.append(quantity);
    await expectShown(quantity, '2 °C (3.6 °F)');
    block.firstChild.data = 'It rose to ';
    await expectShown(quantity, '2 °C (36 °F)');
  });

  it('is reported while it is open', async () => {
    const block = await paragraph('The {1.5 °C} target');
    const [quantity] = quantitiesIn(block);
    expect(quantity.matches(':state(warning)')).to.equal(true);
    block.lastChild.data = ' rise';
    await expectShown(quantity, '1.5 °C (2.7 °F)');
    expect(quantity.matches(':state(warning)')).to.equal(false);
  });

  it('is not read where nothing is converted', async () => {
    const readingsUnder = (settings) =>
      countReadings(() => paragraph('It then rose by {2 °C} in {5 km}', settings));
    const unset = await readingsUnder('');
    expect(await readingsUnder('system="none"')).to.equal(unset);
    expect(await readingsUnder('system="us"')).to.be.above(unset);
  });

  it('is read as often for each quantity, and an edit redraws as many, however long the paragraph is', async () => {
    const workFor = async (count) => {
      let block;
      const readings = await countReadings(
        async () => (block = await paragraph('then {5 °C} more and '.repeat(count))),
      );
      const draws = await countDraws(() => {
        block.firstChild.data = 'It rose by ';
        return settled();
      });
      return { each: readings / count, draws };
    };
    const [short, long] = [await workFor(50), await workFor(200)];
    expect(long.each).to.be.within(1, short.each * 1.2);
    expect(long.draws).to.equal(short.draws).and.to.be.below(3);
  });
});

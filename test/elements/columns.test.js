import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { isWebKit } from '../support/engines.js';
import { glyphsOf, spreadOf } from '../support/glyphs.js';
import { attachShadow, quantitiesIn, render, settled } from '../support/quantities.js';

const FONT = "font: 24px 'Liberation Serif', serif";
const MIXED = [
  '1.5 m',
  '1234.25 kg',
  '-0.125 s',
  '42 km/h',
  '< 7.5 mg',
  '6.022e23 mol-1',
  '9.81 ± 0.02 m/s2',
];

const quantity = (source, attributes = '') => `<unit-text ${attributes} value="${source}"></unit-text>`;
const cell = (source, attributes = '') => `<td ${attributes}>${quantity(source)}</td>`;
const row = (...cells) => `<tr>${cells.join('')}</tr>`;
const rowsOf = (sources) => sources.map((source) => row(cell(source))).join('');
const table = (rows, style = '', settings = '') =>
  `<units-config columns="decimal" ${settings}><table style="${FONT}; ${style}">${rows}</table></units-config>`;

/** Where the whole part of the first number ends, on the screen. */
function pointOf(element, wholePart = /\d[\d,]*/) {
  const glyphs = glyphsOf(element).flatMap((glyph) => [...glyph.text].map((text) => ({ ...glyph, text })));
  const { 0: digits, index } = wholePart.exec(glyphs.map(({ text }) => text).join(''));
  return glyphs[index + digits.length - 1].right;
}

const offsetOf = (elements, wholePart) => spreadOf(elements.map((element) => pointOf(element, wholePart)));

/** Also checks that lining up has pushed no glyph out of its cell. */
async function expectAligned(scope, wholePart) {
  await settled();
  const elements = Array.isArray(scope) ? scope : quantitiesIn(scope);
  expect(elements.length).to.be.above(1);
  await waitUntil(() => offsetOf(elements, wholePart) <= 1, '', { timeout: 3000, interval: 10 }).catch(
    () => {},
  );
  expect(offsetOf(elements, wholePart), 'pixels between the points').to.be.at.most(1);
  for (const element of elements) {
    const box = (element.closest('td, th') ?? element).getBoundingClientRect();
    const glyphs = glyphsOf(element);
    expect(Math.min(...glyphs.map(({ left }) => left)), 'left edge').to.be.at.least(box.left - 1);
    expect(Math.max(...glyphs.map(({ right }) => right)), 'right edge').to.be.at.most(box.right + 1);
  }
}

describe('columns="decimal" lines up', () => {
  for (const align of ['left', 'center', 'right']) {
    for (const width of ['auto', '700px']) {
      it(`signs, comparators, exponents, uncertainties and units, set ${align} at width ${width}`, async () => {
        await expectAligned(await render(table(rowsOf(MIXED), `text-align: ${align}; width: ${width}`)));
      });
    }
  }

  for (const width of ['auto', '700px']) {
    it(`cells that are aligned and padded unlike each other, at width ${width}`, async () => {
      const rows = [
        cell('1.5 m', 'align="left"'),
        cell('100.25 m', 'align="right"'),
        cell('10 m', 'align="center"'),
        cell('3.125 m', 'style="padding-left: 30px"'),
        `<th>${quantity('1000.5 m')}</th>`,
      ];
      await expectAligned(await render(table(rows.map((one) => row(one)).join(''), `width: ${width}`)));
    });
  }

  it('bold, italic and larger rows, in another font', async () => {
    const styles = ['', 'font-weight: bold', 'font-style: italic', 'font-size: 150%'];
    const rows = styles.map((style, index) => row(cell(MIXED[index], `style="${style}"`)));
    await expectAligned(await render(table(rows.join(''), "font-family: 'DejaVu Sans', sans-serif")));
  });

  it('every form of uncertainty, ranges and stacked units', async () => {
    const sources = ['1.234(5) m', '(12.3 ± 0.4)e3 m', '123.4 +0.3 -0.1 m', '1000-2000 m', '5.5 m/s'];
    await expectAligned(await render(table(rowsOf(sources), '', 'per="fraction"')));
  });

  it('decimal commas and group gaps', async () => {
    const page = await render(table(rowsOf(['1.5 m', '12,345.25 m', '100 m']), '', 'method="3"'));
    await expectAligned(page, /\d+/);
  });

  it('mathematics', async () => {
    await expectAligned(await render(table(rowsOf(MIXED), '', 'alternative="mathematics"')));
  });

  it('<digit-text>, and quantities inside other markup', async () => {
    const rows =
      row('<td><digit-text>1.5</digit-text></td>') + row(`<td><b>${quantity('100.25 m')}</b></td>`);
    await expectAligned(await render(table(rows)));
  });

  for (const align of ['left', 'center', 'right']) {
    it(`quantities with other text in their cells, set ${align}`, async () => {
      const rows = [`${quantity('1.5 m')}<sup>a</sup>`, `about ${quantity('100.25 m')}`, quantity('10 m')];
      const markup = rows.map((content) => row(`<td>${content}</td>`)).join('');
      await expectAligned(await render(table(markup, `text-align: ${align}`)));
    });
  }

  it('the first quantity of a cell that has two, even after it is redrawn', async () => {
    const page = await render(
      table(row(`<td>${quantity('1.5 m')} ${quantity('2 g')}</td>`) + rowsOf(['100 m'])),
    );
    const [first, , other] = quantitiesIn(page);
    await expectAligned([first, other]);
    first.value = '1000.5 m';
    await expectAligned([first, other]);
  });

  it('a right-to-left table', async () => {
    await expectAligned(await render(`<div dir="rtl">${table(rowsOf(MIXED), 'width: 700px')}</div>`));
  });

  it('a scaled table', async () => {
    await expectAligned(await render(table(rowsOf(MIXED), 'transform: scale(0.5)')));
  });

  it('a table in a shadow root', async () => {
    const page = await render('<units-config columns="decimal"><div></div></units-config>');
    await expectAligned(await attachShadow(page, 'div', `<table>${rowsOf(MIXED)}</table>`));
  });

  it('each column by itself, across head, bodies and foot', async () => {
    const page = await render(
      table(
        `<thead>${row('<th>Length</th>', `<th>${quantity('kg')}</th>`)}</thead>
        <tbody>${row(cell('1.5 m', 'class="a"'), cell('1000 kg', 'class="b"'))}</tbody>
        <tbody>${row(cell('100 m', 'class="a"'), cell('0.125 kg', 'class="b"'))}</tbody>
        <tfoot>${row(cell('10.25 m', 'class="a"'), cell('10 kg', 'class="b"'))}</tfoot>`,
      ),
    );
    for (const name of 'ab') await expectAligned([...page.querySelectorAll(`.${name} > *`)]);
  });

  it('the columns that colspan and rowspan leave a cell in', async () => {
    const [a, b] = ['class="a"', 'class="b"'];
    const page = await render(
      table(
        row('<td rowspan="2">x</td>', cell('1.5 m', a), cell('1000 g', b)) +
          row(cell('100.25 m', a), cell('0.125 g', b)) +
          row('<td colspan="2">y</td>', cell('10.5 g', b)) +
          row('<td>z</td>', cell('10000 m', `${a} rowspan="2"`), cell('1 g', b)) +
          row('<td>z</td>', cell('100 g', b)) +
          row(cell('123456789.5 s', 'colspan="3"')),
      ),
    );
    for (const name of 'ab') await expectAligned([...page.querySelectorAll(`.${name} > *`)]);
  });

  it('a nested table apart from the one around it', async () => {
    const inner = `<table id="inner">${rowsOf(['1.5 m', '100 m'])}</table>`;
    const page = await render(table(rowsOf(['10.5 g', '10000 g']) + row(`<td>${inner}</td>`)));
    await expectAligned(page.querySelector('#inner'));
    await expectAligned(quantitiesIn(page).slice(0, 2));
  });
});

describe('an aligned column holds', () => {
  let page, body;
  const widthOf = () => body.getBoundingClientRect().width;

  async function start(style) {
    page = await render(table(rowsOf(['1.5 m', '100.25 m', '10 m']), style));
    body = page.querySelector('tbody');
    await nextFrame();
    await nextFrame();
  }

  it('when a row is added, and closes up when it is removed', async () => {
    await start();
    const width = widthOf();
    body.insertAdjacentHTML('beforeend', rowsOf(['1234567.12345 m']));
    await expectAligned(page);
    body.lastChild.remove();
    await nextFrame();
    await expectAligned(page);
    expect(widthOf()).to.be.closeTo(width, 1);
  });

  it('when rows are sorted', async () => {
    await start();
    body.append(...[...body.rows].reverse());
    await expectAligned(page);
  });

  it('when a quantity or a setting is edited', async () => {
    await start('text-align: right');
    quantitiesIn(page)[0].value = '123456.7 km';
    await expectAligned(page);
    page.firstChild.group = 'auto';
    await expectAligned(page);
  });

  it('when a cell is added that moves a quantity to another column', async () => {
    await start();
    for (const one of [...body.rows].slice(1)) one.insertCell(0);
    await expectAligned(quantitiesIn(page).slice(1));
  });

  it('when a row turns bold, though the table keeps its size', async () => {
    await start("width: 700px; line-height: 40px; font-family: 'DejaVu Sans', sans-serif");
    body.rows[1].style.fontWeight = 'bold';
    await expectAligned(page);
  });

  it('when a style sheet changes the font size, though the table keeps its size', async () => {
    await start('width: 700px; height: 300px');
    page.insertAdjacentHTML('beforeend', '<style>td { font-size: 36px }</style>');
    await expectAligned(page);
  });

  const FONT_FILE = '/node_modules/katex/dist/fonts/KaTeX_Typewriter-Regular.woff2';

  it('when its font loads late, though the table keeps its size', async () => {
    page = await render(
      `<style>@font-face { font-family: Late; src: url(${FONT_FILE}); font-display: swap }</style>
      ${table(rowsOf(MIXED), 'width: 700px; height: 500px; font-family: Late, sans-serif')}`,
    );
    expect(await document.fonts.load('24px Late')).to.have.length(1);
    await nextFrame();
    await expectAligned(page);
  });

  it('when a script adds its font later', async () => {
    // WebKit tells of such a font only through the size of the table.
    await start(`font-family: Added, sans-serif; ${isWebKit ? '' : 'width: 700px; height: 300px'}`);
    const before = pointOf(quantitiesIn(page)[1]);
    const face = new FontFace('Added', `url(${FONT_FILE})`, { sizeAdjust: '150%' });
    document.fonts.add(face);
    await face.load();
    await waitUntil(() => pointOf(quantitiesIn(page)[1]) !== before, 'The font made no difference');
    await expectAligned(page);
    document.fonts.delete(face);
  });

  for (const [how, markup, show] of [
    ['hidden', '<div hidden>$</div>', (box) => (box.hidden = false)],
    ['in a closed <details>', '<details>$</details>', (box) => (box.open = true)],
    ['in a closed <dialog>', '<dialog>$</dialog>', (box) => box.show()],
  ]) {
    it(`when a table that was ${how} is shown`, async () => {
      page = await render(markup.replace('$', table(rowsOf(MIXED))));
      await nextFrame();
      show(page.firstChild);
      await expectAligned(page);
    });
  }

  it('when a hidden row is shown', async () => {
    page = await render(table(rowsOf(['1.5 m']) + `<tr hidden>${cell('1000.25 m')}</tr>`));
    page.querySelector('[hidden]').hidden = false;
    await expectAligned(page);
  });

  it('when the table leaves the page and comes back', async () => {
    await start();
    const config = page.firstChild;
    config.remove();
    await nextFrame();
    body.insertAdjacentHTML('beforeend', rowsOf(['12345.6 m']));
    page.append(config);
    await expectAligned(page);
  });
});

describe('a column is left alone', () => {
  const startsOf = (page) => quantitiesIn(page).map((element) => glyphsOf(element)[0].left);

  it('once the setting is removed', async () => {
    const page = await render(table(rowsOf(MIXED)));
    await expectAligned(page);
    page.firstChild.removeAttribute('columns');
    await settled();
    expect(spreadOf(startsOf(page))).to.be.at.most(1);
  });

  it('by a quantity that moves out of the table', async () => {
    const page = await render(table(rowsOf(['1.5 m', '1000.5 m'])));
    await expectAligned(page);
    const [element] = quantitiesIn(page);
    page.firstChild.append(element);
    await settled();
    expect(glyphsOf(element)[0].left).to.be.closeTo(page.getBoundingClientRect().left, 1);
  });
});

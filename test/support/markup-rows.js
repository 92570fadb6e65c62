// Markup that the browser, `render` and rehype must read alike, with what a reader then sees of it.
// It stands in a finder with these settings. ◊ is where the result of a quantity that markup cuts goes.

export const SETTINGS = 'subject="everyday" source-lang="en-US" to="kg" places="0"';

const table = (...rows) => `<table><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table>`;
const cells = (...texts) => texts.map((text) => `<td>${text}</td>`).join('');
const row = (...texts) =>
  `<div style="display: flex">${texts.map((text) => `<div>${text}</div>`).join('')}</div>`;

export const MARKUP = {
  'reads through': [
    ['<span>22 p</span><span>ounds</span>◊ of figs', '22 pounds (10 kg) of figs'],
    ['<b>22</b> lb◊ of figs', '22 lb (10 kg) of figs'],
    ['22 <abbr title="pounds">lb</abbr>◊.', '22 lb (10 kg).'],
    ['<a href="#"><i>22</i> <b>lb</b>◊</a>', '22 lb (10 kg)'],
    ['<span>\n 22\n </span>\n <span>\n lb◊ of figs\n </span>', '22 lb (10 kg) of figs'],
    ['22<!-- --> <!-- -->lb◊', '22 lb (10 kg)'],
    ['2,<wbr>205 lb◊', '2,205 lb (1,000 kg)'],
    ['<b>2</b>2 lb◊', '22 lb (10 kg)'],
    ['<b>11</b> to 22 lb◊', '11 to 22 lb (5–10 kg)'],
    ['5<sup>1</sup>⁄<sub>2</sub> lb◊', '51⁄2 lb (2 kg)'],
    ['<del>11</del> <ins>22</ins> lb◊', '11 22 lb (10 kg)'],
    ['<span hidden="">1</span>⟦22 lb⟧', '122 lb (10 kg)'],
    [
      '<span style="margin-right: 4px">22</span><span style="margin-right: 4px">lb◊</span>figs',
      '22lb (10 kg)figs',
    ],
  ],
  'divides at': [
    ['<b>figs</b><u>⟦22 lb⟧</u>', 'figs22 lb (10 kg)'],
    ['<span>⟦22 lb⟧</span><span>Figs</span>', '22 lb (10 kg)Figs'],
    ['<i class="n">22</i> <i class="unit">lb◊</i><i class="name">figs</i>', '22 lb (10 kg)figs'],
    ['⟦22 lb⟧<br>⟦70 oz⟧', '22 lb (10 kg) 70 oz (2 kg)'],
    ['<p style="white-space: pre-line">⟦22 lb⟧\n⟦70 oz⟧</p>', '22 lb (10 kg) 70 oz (2 kg)'],
    ['<span style="display: block">1</span>⟦22 lb⟧', '122 lb (10 kg)'],
    ['<div>22</div><div>lb</div>', '22 lb'],
    [row('⟦22 lb⟧', '⟦70 oz⟧'), '22 lb (10 kg) 70 oz (2 kg)'],
    [row('1', '⟦220 lb⟧'), '1 220 lb (100 kg)'],
  ],
  'takes no amount from': [
    ['<span>1</span><span>22 lb</span>', '122 lb'],
    ['<span data-units="skip">22</span> lb', '22 lb'],
    ['22 <img alt=""> lb', '22 lb'],
    ['22<br>lb', '22 lb'],
  ],
  'joins the cells of': [
    [table(cells('22', 'lb◊', 'figs')), '22 lb (10 kg) figs'],
    [table(cells('1', '220', 'lb◊ figs')), '1 220 lb (100 kg) figs'],
    [row('5', '1/2', 'lb◊', 'figs'), '5 1/2 lb (2 kg) figs'],
  ],
  'keeps apart the cells of': [
    [table(cells('Ann', '12', 'F')), 'Ann 12 F'],
    [table(cells('3', 'Miles Davis')), '3 Miles Davis'],
    [table(cells('oz', '352', 'lb', '22')), 'oz 352 lb 22'],
  ],
  'takes the unit from the label in': [
    [table('<th>Name</th><th>Weight (lb)</th>', cells('Ann', '22◊')), 'Name Weight (lb) Ann 22 (10 kg)'],
    [
      table('<th>Weight (lb)</th><th>Fuel</th>', cells('<p>22◊</p>', 'petrol')),
      'Weight (lb) Fuel 22 (10 kg) petrol',
    ],
    [table(`<th>Weight (lb)</th>${cells('11◊', '22◊')}`), 'Weight (lb) 11 (5 kg) 22 (10 kg)'],
    [table(cells('Weight (lb)', '22◊', 'Seats', '4')), 'Weight (lb) 22 (10 kg) Seats 4'],
    [
      table(
        '<th colspan="2">Car</th><th>Weight (lb)</th><th>Seats</th>',
        `<td rowspan="2">A</td>${cells('1', '11◊', '2')}`,
        cells('2', '22◊', '4'),
      ),
      'Car Weight (lb) Seats A 1 11 (5 kg) 2 2 22 (10 kg) 4',
    ],
    [
      table('<th>A</th><th>Weight (lb)</th>', cells('B', '22◊'), '<th>C</th><th>Seats</th>', cells('D', '4')),
      'A Weight (lb) B 22 (10 kg) C Seats D 4',
    ],
    ['<dl><dt>Weight (lb)</dt> <dd>22◊</dd><dt>Seats</dt><dd>4</dd></dl>', 'Weight (lb) 22 (10 kg) Seats 4'],
  ],
};

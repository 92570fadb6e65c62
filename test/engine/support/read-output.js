// A reader for the engine's plain text that shares no code with the engine.
import assert from 'node:assert/strict';
import DecimalJs from 'decimal.js';
import { PREFIXES } from './si.js';

export const Decimal = DecimalJs.clone({ precision: 400, rounding: DecimalJs.ROUND_HALF_UP });

export const tenTo = (exponent) => new Decimal(`1e${exponent}`);

const RAISED = '[⁻⁰¹²³⁴-⁹]+';
const level = (raised) => raised.normalize('NFKC').replace('−', '-');

const UNIT_TOKEN = new RegExp(
  String.raw`(?<prefix>${PREFIXES.map(({ symbol }) => symbol).join('|')})??(?<base>mol|Pa|ft|°C|[mgshWKJ])(?![a-zA-Z])` +
    String.raw`|(?<raised>${RAISED})|\^\((?<above>−?\d+)/(?<below>\d+)\)|[⋅/()1]`,
  'gy',
);

/** The prefixed units of a text, each with its whole power. All that follows a solidus divides. */
export function readTerms(text) {
  const tokens = [...text.matchAll(UNIT_TOKEN)];
  assert.equal(tokens.map(([token]) => token).join(''), text, 'the unit can be read');
  const raise = (terms, power) => terms.map((term) => ({ ...term, power: term.power * power }));
  const readProduct = () => {
    const terms = [];
    let sign = 1;
    for (let token; (token = tokens.shift()) && token[0] !== ')';) {
      const { prefix = '', base } = token.groups;
      if (token[0] === '/') sign = -1;
      if (!base && token[0] !== '(') continue;
      const factor = base ? [{ prefix, base, power: 1 }] : readProduct();
      const { raised, above, below } = tokens[0]?.groups ?? {};
      terms.push(...raise(factor, sign * (raised ? +level(raised) : above ? level(above) / below : 1)));
    }
    return terms;
  };
  return readProduct();
}

/** The total power of each unit, without those that cancel. */
export function powersOf(terms, keyOf = ({ prefix, base }) => prefix + base) {
  const powers = {};
  for (const term of terms) powers[keyOf(term)] = (powers[keyOf(term)] ?? 0) + term.power;
  return Object.fromEntries(Object.entries(powers).filter(([, power]) => power));
}

/** The power of ten that the prefixes stand for. */
export const scaleOf = (terms) =>
  terms.reduce(
    (sum, { prefix, power }) =>
      sum + power * (PREFIXES.find(({ symbol }) => symbol === prefix)?.exponent ?? 0),
    0,
  );

/** Rewrites numbers as `-1234.5e-3`, and every joint as `|`. */
function simplify(text, decimalMark) {
  const group = decimalMark === '.' ? /(?<=\d)[, ’](?=\d)(?!1\/[^−])/g : /(?<=\d)[. ’](?=\d)(?!1\/[^−])/g;
  return text
    .replace(group, '')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(new RegExp(` × 10(${RAISED})`, 'g'), (_, raised) => 'e' + level(raised))
    .replace(/−/g, '-')
    .replace(/ ?– ?| to | and |, | × /g, '|');
}

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const EXPONENT = String.raw`(?:e(-?\d+))?`;

const placesOf = (mantissa) => mantissa.split('.')[1]?.length ?? 0;

/**
 * The values of a text. Each has a `value` and absolute `errors`, scaled to units with no prefix, its `percents`,
 * the `exponent` of its mantissa on that scale, and its `terms`. `heard` lists the numbers as they should be said.
 */
export function readQuantity(text, decimalMark) {
  let rest = simplify(text, decimalMark);
  const take = (pattern) => {
    const match = new RegExp(`^(?:${pattern})`).exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  };
  const heard = [];
  const hearExponent = (exponent) => (exponent && heard.push('10', exponent), +(exponent ?? 0));
  const number = (mantissa, exponent) => (
    heard.push(mantissa),
    { mantissa, exponent: hearExponent(exponent) }
  );
  const share = (items) => {
    const exponent = hearExponent(take(EXPONENT)[1]);
    for (const { main, errors } of items) for (const part of [main, ...errors]) part.exponent += exponent;
  };
  const takeUnit = () => take(String.raw` ?((?:1?/|[a-zA-Zµ°])[^ |]*)`)?.[1];

  function readItem() {
    const match = take(`(-?)\\+?${NUMBER}${EXPONENT}`);
    assert.ok(match, `a number starts “${rest}” in “${text}”`);
    const item = { main: number(match[1] + match[2], match[3]), errors: [], percents: [] };
    for (let part; ;) {
      if ((part = take(` ± ${NUMBER}%`))) item.percents.push(number(part[1]).mantissa);
      else if ((part = take(` ± ${NUMBER}${EXPONENT}`))) item.errors.push(number(part[1], part[2]));
      else if ((part = take(String.raw` \+${NUMBER}/-${NUMBER}`))) {
        item.errors.push(number(part[1]), number('-' + part[2]));
        share([item]);
      } else if ((part = take(String.raw`\(${NUMBER}\)`))) {
        const places = placesOf(item.main.mantissa);
        const size = part[1].includes('.') ? part[1] : tenTo(-places).times(part[1]).toFixed(places);
        item.errors.push(number(size, match[3]));
        share([item]);
      } else if ((part = take('[ /][^ |±]+(?= ± )'))) item.unit = part[0].trim();
      else return item;
    }
  }

  function readSeries() {
    const items = [];
    do {
      if (take('\\(')) {
        const inner = readSeries();
        assert.ok(take('\\)'), `brackets close in “${text}”`);
        share(inner);
        items.push(...inner);
      } else items.push(readItem());
      const unit = takeUnit();
      for (const item of items) item.unit ??= unit;
    } while (take('\\|'));
    return items;
  }

  const items = readSeries();
  assert.equal(rest, '', `all of “${text}” can be read`);
  const values = items.map(({ main, errors, percents, unit = '' }) => {
    const terms = readTerms(unit);
    const valueOf = ({ mantissa, exponent }) => tenTo(exponent + scaleOf(terms)).times(mantissa);
    return {
      value: valueOf(main),
      errors: errors.map(valueOf),
      percents,
      places: placesOf(main.mantissa),
      exponent: main.exponent + scaleOf(terms),
      terms,
    };
  });
  return { values, heard };
}

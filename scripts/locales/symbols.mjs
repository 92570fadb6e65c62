// The symbols of a language that writes them in Cyrillic, where prefixes compose as they do in Latin.
import { unitsOf, wordsOf } from './cldr.mjs';
import { keysOf, PREFIX_IDS } from './ids.mjs';

/*
 * Only units with a settled symbol. For the rest CLDR has words that inflect, or abbreviations that
 * mislead: the year's “г.” makes a kilogram of kyr, and “л. с.” is the metric horsepower.
 */
// prettier-ignore
const UNITS = new Set([
  'meter', 'gram', 'second', 'ampere', 'kelvin', 'mole', 'candela', 'radian', 'steradian', 'hertz', 'newton',
  'pascal', 'joule', 'watt', 'coulomb', 'volt', 'farad', 'ohm', 'siemens', 'weber', 'tesla', 'henry', 'lumen',
  'lux', 'becquerel', 'gray', 'sievert', 'katal', 'liter', 'electronvolt', 'dalton', 'minute', 'hour', 'day',
  'week', 'month', 'hectare', 'tonne', 'bar', 'atmosphere', 'calorie', 'byte', 'bit', 'pixel', 'parsec',
  'astronomicalunit', 'knot', 'revolution', 'carat', 'kilogramforce', 'millimetermercury', 'newtonmeter',
  'kilometerperhour', 'micron',
]);

/** Latin letters that CLDR has in place of their Cyrillic twins. */
const TWINS = { A: 'А', K: 'К', M: 'М' };

function inCyrillic(pattern = '') {
  const symbol = wordsOf(pattern)
    .replace(/^[AKM]$/, (letter) => TWINS[letter])
    .replace(/[·-]/, '⋅');
  return /^\p{Script=Cyrillic}[\p{Script=Cyrillic} .⋅/]*$/u.test(symbol) ? symbol : undefined;
}

export function symbolsOf({ tag }) {
  const short = unitsOf(tag, 'short');
  const symbols = {};
  const prefixes = Object.entries(PREFIX_IDS).map(([name, id]) => [
    name,
    inCyrillic(short[id].unitPrefixPattern),
  ]);
  for (const [name, symbol] of prefixes) {
    // Belarusian has “к” for quecto as well as for kilo.
    const isTaken = name !== 'kilo' && prefixes.some(([other, same]) => other !== name && same === symbol);
    if (symbol && !isTaken) symbols[name] = symbol;
  }
  for (const [key, id] of keysOf(Object.keys(short))) {
    const symbol = inCyrillic(short[id]['unitPattern-count-one'] ?? short[id]['unitPattern-count-other']);
    if (symbol && UNITS.has(key)) symbols[key] = symbol;
  }
  return {
    ...symbols,
    // Some languages spell it out alone, but not beside a prefix.
    byte: 'Б',
    watthour: `${symbols.watt}⋅${symbols.hour}`,
    amperehour: `${symbols.ampere}⋅${symbols.hour}`,
    bitpersecond: `${symbols.bit}/${symbols.second}`,
    revolutionperminute: `${symbols.revolution.replace('.', '')}/${symbols.minute}`,
  };
}

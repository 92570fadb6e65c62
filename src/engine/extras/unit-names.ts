import type { Context } from '../context.js';
import { factorsIn, isDivision, isQuantity, type Factor } from '../quantity/model.js';
import { read } from '../read/index.js';

function nameOf({ operator, prefix, unit, meant, power, currency, literal }: Factor): string {
  // The cup of any country is a cup, but the ounce of a liquid is another unit.
  const entry = unit?.regional ? unit : (meant ?? unit);
  const name = (prefix?.symbol ?? '') + (entry?.symbol ?? currency ?? literal?.text ?? '');
  return `${isDivision(operator) ? '/' : ' '}${name}${power ? `^${power}` : ''}`;
}

/** The units of a source, in one spelling for all that mean the same: `ft in` for “6 feet 2 inches”. */
export function unitNamesIn(source: string, context: Context): string {
  const quantities = read(source, context).phrase.filter(isQuantity);
  const names = quantities.map(({ unit }) => factorsIn(unit).map(nameOf).join('').trim());
  return [...new Set(names)].join(' ').trim();
}

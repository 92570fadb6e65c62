import type { UnitRecord } from '../records.js';

/** Metric symbols as bulletins and listings write them, where the capitals leave one meaning. MHZ and MM have two. */
export const CAPITALS: readonly UnitRecord[] = [
  { symbols: ['KM'], equals: 'kilometer', system: 'metric' },
  { symbols: ['CM'], equals: 'centimeter', system: 'metric' },
  { symbols: ['KG', 'KGS'], equals: 'kilogram', system: 'metric' },
  { symbols: ['HPA'], equals: 'hectopascal', system: 'metric' },
  { symbols: ['KPA'], equals: 'kilopascal', system: 'metric' },
  { symbols: ['KNm', 'KNM'], equals: '1000 newtonmeter', system: 'metric' },
  { symbols: ['KW'], equals: 'kilowatt', system: 'metric' },
  { symbols: ['WH'], equals: 'watthour' },
  { symbols: ['KWH'], equals: '1000 watthour' },
  { symbols: ['HZ'], equals: 'hertz' },
  { symbols: ['KHZ'], equals: 'kilohertz' },
  { symbols: ['GHZ'], equals: 'gigahertz' },
];

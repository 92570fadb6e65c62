// Ounces that are not weights.
import { LEFT_ALONE, type Thing } from './thing.js';

const from = ['oz'];
const brings = { sizes: { ounce: 'fluidounce' } };

export const OUNCES: Thing[] = [
  { name: 'weight', from, reach: 'beside' },
  { name: 'soldByWeight', from, reach: 'head' },
  { name: 'liquid', from, reach: 'head', brings },
  { name: 'vessel', from, reach: 'head', brings },
  { name: 'pouredOrWeighed', from, reach: 'head', settings: LEFT_ALONE },
  { name: 'capacity', from, reach: 'beside', settings: LEFT_ALONE },
];

// Ounces that are not weights.
import { LEFT_ALONE, type Thing } from './thing.js';

const from = ['oz'];
const brings = { sizes: { ounce: 'fluidounce' } };

export const OUNCES: Thing[] = [
  { name: 'weight', from, reach: 'beside' },
  { name: 'soldByWeight', from, reach: 'head' },
  { name: 'liquid', from, reach: 'head', brings },
  { name: 'vessel', from, reach: 'head', brings },
  { name: 'capacity', from, reach: 'beside', brings },
  // Each of these may be either: a bottle of ketchup, a scale that holds so much, a size on a shop's button.
  { name: 'pouredOrWeighed', from, reach: 'head', settings: LEFT_ALONE },
  { name: 'vessel', from, reach: 'measured', settings: LEFT_ALONE },
  { name: 'holding', from, reach: 'beside', settings: LEFT_ALONE },
  { name: 'capacity', from, reach: 'sentence', settings: LEFT_ALONE },
  { name: 'unnamed', from, reach: 'alone', multipleOf: 1, settings: LEFT_ALONE },
];

/** A recipe may name an ingredient on the next line, and weighs most of them. */
export const OUNCES_OF_INGREDIENTS: Thing = { name: 'unnamed', from, reach: 'alone' };

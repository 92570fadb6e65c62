// Ounces that are not weights.
import { LEFT_ALONE, type Thing } from './thing.js';

const from = ['oz'];
const brings = { sizes: { ounce: 'fluidounce' } };
const topic = { from, reach: 'topic', multipleOf: 1, rank: 'last' } as const;

export const OUNCES: Thing[] = [
  { name: 'weight', from, reach: 'beside' },
  { name: 'soldByWeight', from, reach: 'head' },
  { name: 'liquid', from, reach: 'head', brings },
  { name: 'cocktail', from, reach: 'head', brings },
  { name: 'vessel', from, reach: 'head', brings },
  { name: 'capacity', from, reach: 'beside', brings },
  // Each of these may be either: a bottle of ketchup, a scale that holds so much, a size on a shop's button.
  { name: 'pouredOrWeighed', from, reach: 'head', settings: LEFT_ALONE },
  { name: 'vessel', from, reach: 'measured', settings: LEFT_ALONE },
  { name: 'holding', from, reach: 'beside', settings: LEFT_ALONE },
  { name: 'capacity', from, reach: 'sentence', settings: LEFT_ALONE },
  { ...topic, name: 'vessel', settings: LEFT_ALONE },
  { ...topic, name: 'size', settings: LEFT_ALONE },
  { ...topic, name: 'weight' },
  { name: 'dilution', from: ['oz/US gal', 'oz/imp gal'], reach: 'clause', settings: LEFT_ALONE },
  { name: 'unnamed', from, reach: 'alone', multipleOf: 1, settings: LEFT_ALONE },
];

/** A recipe weighs most ingredients. It may name one on the next line, or before: “2 cups kale (3 oz)”. */
export const OUNCES_OF_INGREDIENTS: Thing[] = [
  { name: 'unnamed', from, reach: 'alone' },
  { ...topic, name: 'vessel' },
  { ...topic, name: 'size' },
];

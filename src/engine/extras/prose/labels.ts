// Numbers that name something, and do not measure it.
import type { Value } from '../../quantity/model.js';
import { isWhole, mantissaOf } from '../../read/measures.js';

const LABELS = [
  ...['figure', 'table', 'eq', 'equation', 'ref', 'scheme'],
  ...['section', 'chapter', 'page', 'article', 'clause', 'paragraph', 'rule', 'appendix', 'vol', 'issue'],
  ...['step', 'stage', 'phase', 'part', 'item', 'example', 'version', 'model', 'number', 'grade', 'class'],
  ...['route', 'highway', 'interstate', 'room', 'flat', 'apartment', 'suite', 'gate', 'seat', 'platform'],
  ...['day', 'week', 'age', 'aged', 'serves', 'form', 'vitamin'],
  ...['january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october'],
  ...['november', 'december', 'jan', 'feb', 'apr', 'aug', 'sept', 'oct', 'nov', 'dec'],
];

const LABEL = new RegExp(
  String.raw`(\b(${LABELS.join('|')})s?|\b(figs?|eqs?|ref|vol|no|pp?)\.|straße|str\.|[#§№])\s*$`,
  'i',
);

/** Whether the number after a text is a label or a date: `table 4`, `May 23`. */
export const endsInLabel = (text: string): boolean => LABEL.test(text);

export const sizeOfValue = ({ numeral }: Value): number => mantissaOf(numeral);

export const isYear = ({ numeral }: Value): boolean =>
  isWhole(numeral) && /^(1[4-9]|20)\d\d$/.test(numeral.whole);

// The words between the values of a list or a range.
import { listPatternOf, rangePatternOf, tidy, wordsOf } from './cldr.mjs';

/** A word where it stands between spaces, else the pattern. */
const toLabel = (pattern) => tidy(pattern).replace(/^\{0\} (.+) \{1\}$/, '$1');

export const jointsOf = ({ tag }) => ({
  and: toLabel(listPatternOf(tag, 'standard')),
  or: toLabel(listPatternOf(tag, 'or')),
  // CLDR has no word for it. This one stands beside signs, where a short dash would read as a minus.
  to: wordsOf(rangePatternOf(tag)).replace(/[-‒]/, '–'),
});

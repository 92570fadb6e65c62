import type { Context } from '../../context.js';
import type { Span } from '../../quantity/model.js';
import { rulingFor, skips } from '../rules/index.js';
import { findInText } from './index.js';
import type { Mention, ScanOptions } from './mention.js';
import { twinsOf } from './sentence/authors-conversion.js';
import { senseOf } from './sentence/temperature-sense.js';
import { trimSentence } from './sentence/words.js';

const SENSES = {
  temperature: 'reading',
  difference: 'change',
  open: 'unsure',
  negative: 'signless',
} as const;

/** The quantities of a text, in order. */
export function scan(
  text: string,
  context: Context,
  { known = [], label, isKnownOnly }: ScanOptions = {},
): Mention[] {
  const mentionOf = ({ start, end }: Span, mark: Mention['mark']): Mention => {
    const source = text.slice(start, end);
    const sentence = {
      before: text.slice(Math.max(0, start - 160), start),
      after: text.slice(end, end + 160),
    };
    const sense = SENSES[senseOf(source, sentence)];
    const twins = twinsOf(source, context, trimSentence(sentence));
    const ruling = rulingFor({ ...sentence, source, label }, context);
    return { start, end, source, mark, sense, isHedged: false, isInBrackets: false, twins, ruling };
  };
  const found = (isKnownOnly ? [] : findInText(text, context)).filter(
    ({ start, end }) => !known.some((span) => span.start < end && start < span.end),
  );
  return [
    ...known.map((span) => mentionOf(span, 'known')),
    ...found.map((span) => mentionOf(span, 'around')).filter(({ ruling }) => !skips(ruling)),
  ].sort((a, b) => a.start - b.start);
}

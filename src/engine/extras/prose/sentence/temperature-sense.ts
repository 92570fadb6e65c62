// Whether a temperature in a sentence is one, or a change of one.
import type { Sentence } from './words.js';
import { mentionOf, sizeOf, tokensOf } from './temperature-mention.js';
import { ELLIPSIS, OF_WARMING, ON_THE_SCALE, WORDINGS, type Sense } from './temperature-wordings.js';
import { trimSentence } from './words.js';

/** Spares other quantities the patterns. The engine has the last word on what a temperature is. */
const MAY_BE_TEMPERATURE = /[°º˚℃℉]|deg|kelvin|celsius|centigrade|fahrenheit|rankine|[\do ][CFK]\b/i;

function senseByWording(tokens: string[], size: number): Sense | undefined {
  const mention = mentionOf(tokens, size);
  return WORDINGS.find(({ fits }) => fits(mention))?.sense;
}

/** A quantity with no words of its own takes those of a change before it. */
function senseByEllipsis(tokens: string[], size: number): Sense | undefined {
  const [, link] = ELLIPSIS.exec(mentionOf(tokens, size).sentence) ?? [];
  if (link === undefined) return undefined;
  const isListed = link === 'and' || link === 'or' || /§ .*(and|or) #/.test(tokens.join(' '));
  const own = tokens.indexOf('§');
  const change = tokens.slice(0, own).find((token, index) => {
    if (token !== '#' && (token !== '@' || !isListed)) return false;
    return (
      senseByWording(tokens.with(own, token).with(index, '§'), token === '#' ? size : 0) === 'difference'
    );
  });
  if (change === undefined) return undefined;
  return change === '#' && isListed ? 'difference' : 'open';
}

/** The warming that climate news speaks of is a few degrees. */
const MOST_WARMING = 7;

/** Such news goes on for sentences with a bare “1.5C”, and no word of change. */
const isAmidWarming = ({ before, after }: Sentence, size: number): boolean =>
  size > 0 && size <= MOST_WARMING && OF_WARMING.test(` ${tokensOf(`${before} ${after}`, size).join(' ')} `);

/** `around` is all the text within reach, which may hold other sentences than the quantity's own. */
export function senseOf(text: string, around: Sentence): Sense {
  if (!MAY_BE_TEMPERATURE.test(text)) return 'temperature';
  const { before, after } = trimSentence(around);
  const size = sizeOf(text);
  const own = tokensOf(text, size);
  const range = own.filter((token) => '0#@'.includes(token)).length > 1 ? ['0', '-'] : [];
  const tokens = [...tokensOf(before, size), ...range, '§', ...tokensOf(after, size)];
  const worded = senseByWording(tokens, size);
  const sense =
    (worded === undefined || worded === 'open' ? senseByEllipsis(tokens, size) : undefined) ?? worded;
  // In `2 °C to 39 °C`, the second may be where a change of the first has led.
  if (sense === 'difference' && own.join(' ').includes('# to @')) return 'open';
  if (sense !== undefined && sense !== 'temperature') return sense;
  const isPlaced = (): boolean => ON_THE_SCALE.test(mentionOf(tokens, size).sentence);
  return isAmidWarming(around, size) && !isPlaced() ? 'open' : 'temperature';
}

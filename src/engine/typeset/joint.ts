import type { Joint, Value } from '../quantity.js';
import { labelOf, say, type Context } from './context.js';
import { binary } from './numeral.js';
import { gap, leaf, NO_BREAK_SPACE, type TypesetNode } from './tree.js';

export const lineBreak = (): TypesetNode => leaf('break', ' ');

/** A word between two values. A label may be a pattern, `{0}、{1}`, to set its own spaces. */
function typesetWord(name: string, context: Context, canBreak: boolean): TypesetNode[] {
  const label = labelOf(context, name);
  const text = /\{0\}(.*)\{1\}/.exec(label)?.[1] ?? ` ${label.trim()} `;
  if (!canBreak) return [leaf('words', text.replace(/ /g, NO_BREAK_SPACE), text)];
  return text
    .split(/( )/)
    .flatMap((piece) => (piece === ' ' ? lineBreak() : piece ? leaf('words', piece) : []));
}

const hasSign = ({ numeral }: Value): boolean => /[^/]/.test(numeral.sign);

/** What stands between `left` and `right`. `spaced` says that both carry a unit that is set off by a gap. */
export function typesetJoint(
  joint: Joint,
  left: Value,
  right: Value,
  spaced: boolean,
  context: Context,
): TypesetNode[] {
  switch (joint) {
    case 'range': {
      // Beside a sign, a dash would read as another minus.
      if (hasSign(left) || hasSign(right) || right.comparator) return typesetWord('to', context, false);
      const spoken = say(context, labelOf(context, 'to'));
      return spaced ? binary('–', spoken) : [leaf('words', '–', spoken)];
    }
    case 'by':
      return binary('×', say(context, 'by'));
    case '±':
      return binary('±', say(context, '±'));
    case 'mixed':
      return [gap()];
    case '-':
    case '/':
    case ':':
      return [leaf('symbol', joint, joint === '-' ? ' ' : undefined)];
    case ',':
    case ';':
      return [leaf('words', joint), lineBreak()];
    default: {
      const [word, comma] = joint.split(' ').reverse();
      return [...(comma ? [leaf('words', comma)] : []), ...typesetWord(word!, context, true)];
    }
  }
}

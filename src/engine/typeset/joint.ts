import type { Joint, Value } from '../quantity.js';
import { labelOf, say, type Context } from './context.js';
import { binary } from './numeral.js';
import { gap, impliedPlus, leaf, unbroken, type TypesetNode } from './tree.js';

/** A word between two values, with its spaces. A label may be a pattern, `{0}、{1}`, to set its own. */
function wordOf(name: string, context: Context): string {
  const label = labelOf(context, name);
  return /\}(.*)\{/.exec(label)?.[1] ?? ` ${label.trim()} `;
}

/** What stands between `left` and `right`. `spaced` says that `left` has a unit that is set off by a gap. */
export function typesetJoint(
  joint: Joint,
  left: Value,
  right: Value,
  spaced: boolean,
  context: Context,
): TypesetNode[] {
  if (joint === 'range') {
    const word = wordOf('to', context);
    // Beside a sign or an ellipsis, a dash would read as a minus.
    if (
      right.comparator ??
      /[^/]/.test(left.numeral.sign + right.numeral.sign + (left.numeral.tail === '…' ? '…' : ''))
    )
      return [leaf('words', unbroken(word), word)];
    return spaced ? binary('–', say(context, word)) : [leaf('operator', '–', say(context, word))];
  }
  if (joint === 'by' || joint === '±') return binary(joint.replace('by', '×'), say(context, joint));
  // Degrees, minutes and seconds are set solid.
  if (joint === 'mixed') return [impliedPlus(), spaced ? gap() : leaf('words', '', say(context, ''))];
  if (/[-/:]/.test(joint)) return [leaf('operator', joint)];
  // A list may wrap. A word that brings its own punctuation takes the place of the comma.
  const word = /\w+/.exec(joint)?.[0];
  const text = (/[,;]/.exec(joint)?.[0] ?? '') + (word ? wordOf(word, context) : ' ');
  return [leaf('break', text.replace(/,(?=\S)/, ''))];
}

// A <sup> may hold a power or a footnote mark, and many footnote marks are bare numbers too.
import type { Markup } from '../../content/markup.js';
import { textIn, type Tree } from '../../tree.js';
import { footnote, lowered, raised } from '../../content/scripts.js';

/** A `power` is sure to be part of a quantity, and a `script` may be. All else is only `context`. */
export interface Script {
  kind: 'power' | 'script' | 'context';
  text: string;
}

/** Raised text that is no footnote, by what it reads as and what it follows. */
const POWERS = [
  { script: /^⁻.$/, follows: /[\p{L})]$/u },
  { script: /^⁻?[⁰¹²³⁴-⁹]+$/, follows: /(?:^|[^\d.,])10$/ },
  { script: /^[²³]$/, follows: /(?:^|\P{L})(?:[kdcmµμn]?m|ft|in|yd|mi|[кдсм]?м)$/u },
  { script: /^²$/, follows: /\/ ?s$/ },
  { script: /^°$/, follows: /\d\s?$/ },
];

const NOTE_MARK = /^\s*(?:\[.*\]|[*†‡§®™]+)\s*$/;

/** What a raised or lowered element, or a link to a footnote, is to a quantity beside it. */
export function readScript(markup: Markup): Script | undefined {
  const isNote = footnote(markup) !== undefined || (markup.tag === 'sup' && NOTE_MARK.test(markup.text));
  if (isNote) return { kind: 'context', text: ' ' };
  const text = (raised(markup) ?? lowered(markup))?.instead;
  if (text === undefined) return undefined;
  const isPower = POWERS.some(({ script, follows }) => script.test(text) && follows.test(markup.before));
  return { kind: isPower ? 'power' : 'script', text };
}

/** Whether this is the numerator or the denominator of `<sup>1</sup>⁄<sub>2</sub>`. */
export function isInFraction<TreeNode>(tree: Tree<TreeNode>, node: TreeNode): boolean {
  const tag = tree.tagOf(node);
  if (tag !== 'sup' && tag !== 'sub') return false;
  const side = tag === 'sup' ? 'after' : 'before';
  const slash = tree.siblingOf(node, side);
  const other = slash && tree.siblingOf(slash, side);
  if (!other || tree.tagOf(other) !== (tag === 'sup' ? 'sub' : 'sup')) return false;
  return /^\d+[/⁄]\d+$/.test([node, slash, other].map((part) => textIn(tree, part)).join(''));
}

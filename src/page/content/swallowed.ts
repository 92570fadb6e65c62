// In HTML `<unit-text value="5 mg"/>` is a start tag, and takes in the rest of its parent. A tree does not show
// which end tags were written, so that rest has to be told from a fallback by where it stands and how it reads.
import { toSpeech, toText, type Diagnostic, type TypesetResult } from '../../engine/core.js';
import { diagnose } from '../../engine/internal.js';
import { holds, textIn, type Tree } from '../tree.js';
import { BLOCKS } from './blocks.js';
import { isBlank } from './markup.js';

export const unclosedTag = (tag: string): Diagnostic =>
  diagnose('unclosed-tag', {
    cause: `<${tag}> has no end tag, so it holds what follows it`,
    cures: [`add </${tag}>. In HTML, “/>” closes nothing`],
  });

/** The ways in which a fallback could repeat a quantity. */
export const spellingsOf = (source: string, result: TypesetResult): string[] => [
  source,
  toText(result),
  toSpeech(result),
];

const squeeze = (text: string): string => text.normalize('NFKC').replace(/[\s^]/g, '').replace(/−/g, '-');

export const repeats = (text: string, spellings: string[]): boolean =>
  spellings.some((spelling) => squeeze(spelling) === squeeze(text));

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

function mentions(text: string, spellings: string[]): boolean {
  const words = wordsOf(text);
  return wordsOf(spellings.join(' ')).some((word) => words.includes(word));
}

const SENTENCE_END = /(?:^|[^.])\p{Sentence_Terminal}[\p{Pe}\p{Pf}"']*\s*$/u;
/** `, twice`, `)`, `/day` or `-long`, but not `.5`, `-5` or a lone dash. */
const SOLID_CONTINUATION = /^(?:[,;:!?、。，\p{Pe}\p{Pf}]|\.(?![\d.])|[\p{Pd}/'](?=\s*\p{L}))/u;
/** These scripts go on with no space. */
const SPACELESS = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

function goesOn(text: string, spellings: string[], isAlone: boolean): boolean {
  if (SOLID_CONTINUATION.test(text)) return !isAlone || /[\p{L}\d]/u.test(text);
  if (SPACELESS.test(text)) return SENTENCE_END.test(text) || /^\p{sc=Hiragana}/u.test(text);
  if (!/^\s/.test(text)) return false;
  // A formatter pads a fallback on both sides.
  const isPadded = /\s$/.test(text) && !SENTENCE_END.test(text);
  return !isPadded || !(mentions(text, spellings) || (isAlone && text.startsWith('\n')));
}

function isPrerendered<TreeNode>(tree: Tree<TreeNode>, children: readonly TreeNode[]): boolean {
  const [only, ...others] = children.filter(
    (child) => tree.tagOf(child) !== undefined || !isBlank(textIn(tree, child)),
  );
  if (only === undefined || others.length > 0) return false;
  return tree.tagOf(only) === 'math' || tree.attributesOf(only).get('class') === 'unit-text';
}

/** Whether content reads as the rest of a sentence, and not as a stand-in for the element's value. */
export function readsAsSwallowed<TreeNode>(
  tree: Tree<TreeNode>,
  element: TreeNode,
  spellings: () => string[],
): boolean {
  const children = tree.childrenOf(element);
  const [first] = children;
  if (first === undefined || isPrerendered(tree, children)) return false;
  if (holds(tree, element, (node) => tree.roleOf(node) !== undefined)) return true;
  const text = textIn(tree, element);
  if (isBlank(text)) return /^\s/.test(text) && holds(tree, element, (node) => tree.tagOf(node) === 'img');
  if (repeats(text, spellings())) return false;
  if (BLOCKS.has(tree.tagOf(first) ?? '')) return true;
  const parent = tree.parentOf(element);
  return goesOn(text, spellings(), parent === undefined || tree.childrenOf(parent).length === 1);
}

import type { Element, Nodes, Parents, Root } from 'hast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import type { TypesetSettings } from '../../engine/internal.js';
import { createPrerenderer, type Outcome, type Prerenderer } from '../../page/extras/prerender.js';
import type { StaticTree } from '../../page/static-tree.js';
import { withFinders, type AddedFinder, type Finders } from '../finders.js';
import { DEEP_NESTING, nestsTooDeep } from '../nesting.js';
import { markTree, settingsToFindWith } from './find.js';
import { expandFormula, isFormula } from './formulas.js';
import { adapt, childrenOf, parentsIn } from './hast.js';
import { awaitsId, headingAround } from './headings.js';
import { leaveComputed } from './mdx.js';
import { write } from './write.js';

export interface Options {
  /** The language of a tree that has no `<html lang>`, such as one made from Markdown. */
  lang?: string;
  /** Marks the quantities of the whole tree, as if it were in a `<units-find>` with these settings. */
  find?: boolean | (TypesetSettings & { preset?: string; for?: string; except?: string });
}

const SOURCE = 'unit-text';
const OUR_START_TAG = /<(units?|digit)-\w/i;
const START_TAG = /<[a-z]/i;
const STILL_RAW =
  'The HTML is still raw, so its quantities are not typeset: use rehype-raw before unit-text/rehype.';

const about = (node: Nodes, ruleId = 'markup') => ({ place: node.position, ruleId, source: SOURCE });

/** remark-rehype leaves HTML as text, in nodes of this type, for rehype-raw to parse. */
const rawHtmlOf = (node: Nodes): string =>
  (node.type as string) === 'raw' && 'value' in node ? node.value : '';

function mark(finders: Finders<Nodes>, root: Root, file: VFile, prerenderer: Prerenderer): void {
  for (const { element, diagnostic } of finders.selectors) {
    if (diagnostic) file.message(diagnostic.message, about(element, diagnostic.code));
  }
  markTree(finders, root, prerenderer);
}

function render(tree: StaticTree<Nodes>, file: VFile, wanted: Outcome<Nodes>[]): void {
  const { known: outcomes, causes } = leaveComputed(tree, wanted);
  for (const cause of causes) {
    const reason = `<${tree.tagOf(cause)}> has an expression in its attributes, so its quantities are left to the script.`;
    file.info(reason, about(cause));
  }
  for (const { element, diagnostics } of outcomes) {
    for (const { code, message } of diagnostics) file.message(message, about(element, code));
  }
  // From the inside out, so that each element is still in the parent that it was found in.
  for (const { element, rendering } of outcomes.reverse()) {
    if (rendering) write(element as Element, tree.parentOf(element) as Parents, rendering);
  }
}

function expand(tree: StaticTree<Nodes>, root: Root, file: VFile, prerenderer: Prerenderer): void {
  const findScope = prerenderer.scopesOf<Nodes>(tree, root);
  for (const formula of [...parentsIn(root).keys()].filter(isFormula)) {
    for (const { code, message } of expandFormula(formula, findScope))
      file.message(message, about(formula, code));
  }
}

/** Pre-renders the quantities of a hast tree, expands those in its formulas, and adds their diagnostics to the file's messages. */
export default function rehypeUnitText(
  this: unknown,
  options?: Readonly<Options> | null,
): (root: Root, file: VFile) => undefined {
  const prerenderer = createPrerenderer();
  const settings = settingsToFindWith(options?.find);
  const waiting = new WeakMap<VFile, Nodes>();
  const hasHeadingsLeft = new WeakSet<VFile>();
  const adaptTree = (root: Root, file: VFile, finder?: AddedFinder): Finders<Nodes> =>
    withFinders<Nodes>(adapt(root, String(file), options?.lang), root, () => finder);

  function transform(root: Root, file: VFile, isLastTurn: boolean): undefined {
    if (nestsTooDeep<Nodes>(root, childrenOf)) file.fail(DEEP_NESTING, about(root));
    const nodes = [...parentsIn(root).keys()];
    // At once, as the plugin that draws them may come before the last turn.
    if (nodes.some(isFormula)) expand(adaptTree(root, file).tree, root, file, prerenderer);
    // Any tag may matter to finding: it may open code, or hold a power.
    const unparsed = nodes.find((node) => (settings ? START_TAG : OUR_START_TAG).test(rawHtmlOf(node)));
    if (unparsed && !isLastTurn) {
      waiting.set(file, unparsed);
      return;
    }
    if (unparsed) file.message(STILL_RAW, about(unparsed));
    else mark(adaptTree(root, file, settings), root, file, prerenderer);
    const { tree } = adaptTree(root, file);
    const authors = new Set(nodes);
    const outcomes = prerenderer.outcomesOf<Nodes>(tree, root);
    const due = outcomes.filter(
      ({ element }) => isLastTurn || authors.has(element) || !awaitsId(tree, element),
    );
    if (due.length < outcomes.length) hasHeadingsLeft.add(file);
    render(tree, file, due);
  }

  function renderHeadings(root: Root, file: VFile): void {
    const { tree } = adaptTree(root, file);
    const isLeft = ({ element }: Outcome<Nodes>): boolean =>
      headingAround(tree, element) !== undefined && !tree.attributesOf(element).has('value');
    render(tree, file, prerenderer.outcomesOf<Nodes>(tree, root).filter(isLeft));
  }

  // Astro runs rehype-raw after its users' plugins, so a tree that is still raw gets a turn after all others.
  const processor = (this as Partial<Processor> | undefined)?.use?.(() => (root: Root, file: VFile) => {
    const unparsed = waiting.get(file);
    waiting.delete(file);
    // By then MDX has made a program of the tree, without its raw HTML.
    if (unparsed && root.type !== 'root') file.message(STILL_RAW, about(unparsed));
    else if (unparsed) transform(root, file, true);
    else if (hasHeadingsLeft.delete(file) && root.type === 'root') renderHeadings(root, file);
  });

  return (root, file) => transform(root, file, !processor);
}

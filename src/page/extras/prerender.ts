// Does for a parsed page what the elements do for a live one, and says what to write. It changes nothing itself.
import type { Diagnostic, TypesetResult } from '../../engine/index.js';
import { ALL_EXTRAS } from '../../engine/extras/internal.js';
import { hasBlanks, type Reader, type ValidSettings } from '../../engine/internal.js';
import { categoryOf, declareRegistration } from '../category.js';
import { readContent, readText } from '../content/index.js';
import { isBlank } from '../content/markup.js';
import { readsAsSwallowed, repeats, spellingsOf, unclosedTag } from '../content/swallowed.js';
import { declareLabels, type Declaration } from '../declarations.js';
import { createScopeFinder, type ScopeFinder } from '../inheritance.js';
import { linesUp, stackOf } from '../lining-up.js';
import { createPage, type Page, type Scope } from '../page.js';
import { markOf } from './marking/own.js';
import { createTypesetter, staticPage, type Inserted } from './marking/static.js';
import { givenIn, sourceOf } from '../source.js';
import { isOurTag, settingsIn, type StaticTree } from '../static-tree.js';
import type { RuleDeclaration } from '../rules.js';
import { checkRule, declareRule } from './rules.js';
import { checkSystems } from './systems.js';
import { holds, textIn } from '../tree.js';
import { typesetInScope } from '../typeset.js';
import { findElements, type Found } from '../find-elements.js';

/** What to write for one quantity. */
export interface Rendering {
  /** The `value` to give it, if it has none. */
  value?: string;
  result: TypesetResult;
  /** Its present content was meant to follow it, and goes after its end tag. */
  releasesContent: boolean;
}

export interface Outcome<TreeNode> {
  element: TreeNode;
  diagnostics: Diagnostic[];
  rendering?: Rendering;
}

const ruleIn = (attributes: ReadonlyMap<string, string>): RuleDeclaration =>
  declareRule(attributes.get('words'), attributes.has('skip'), settingsIn(attributes) ?? {});

function declarationOf<TreeNode>(
  tree: StaticTree<TreeNode>,
  { element, diagnostics }: Found<TreeNode>,
): Declaration | undefined {
  const tag = tree.tagOf(element);
  const attributes = tree.attributesOf(element);
  if (tag === 'units-labels') return declareLabels(attributes);
  if (tag === 'units-register') return declareRegistration(Object.fromEntries(attributes), diagnostics);
  if (tag === 'units-rule') return ruleIn(attributes);
  const name = tag === 'units-config' || tag === 'units-find' ? attributes.get('name') : undefined;
  return name ? { kind: 'preset', name, given: tree.settingsOf(element) ?? {} } : undefined;
}

function renderQuantity<TreeNode extends object>(
  tree: StaticTree<TreeNode>,
  { element, diagnostics }: Found<TreeNode>,
  scope: Scope,
  typeset: ReturnType<typeof createTypesetter<TreeNode>>,
): Rendering | undefined {
  const tag = tree.tagOf(element) ?? '';
  const given = givenIn(tag, tree.attributesOf(element));
  const isResult = markOf(tree, element) === 'result';
  const source = sourceOf(
    given,
    () => (isResult ? readText('') : readContent(tree, element)),
    scope.settings,
  );
  const result = typesetInScope(source, scope, tag === 'digit-text', (text, own) =>
    typeset(element, text, own),
  );
  diagnostics.push(...result.diagnostics);
  const ending = tree.endingOf(element);

  if (isResult) return ending === 'end-tag' ? { result, releasesContent: false } : undefined;
  if (source.content !== undefined) {
    // Where nobody can tell what belongs to the quantity, it is left as it is.
    const holdsOthers = holds(tree, element, (node) => isOurTag(tree.tagOf(node)));
    if (ending !== 'end-tag' || holdsOthers || isBlank(source.content)) return undefined;
    return { value: source.content.trim(), result, releasesContent: false };
  }

  const spellings = (): string[] => spellingsOf(source.text, result);
  const parent = tree.parentOf(element);
  const isLast = parent === undefined || tree.childrenOf(parent).at(-1) === element;
  const hasSwallowed = isLast && readsAsSwallowed(tree, element, spellings);
  if (ending === 'end-tag') {
    if (hasSwallowed) diagnostics.push(unclosedTag(tag));
    return { result, releasesContent: hasSwallowed };
  }
  const content = textIn(tree, element);
  const isFollowing =
    hasSwallowed || isBlank(content) || (ending === 'slash' && !repeats(content, spellings()));
  return isFollowing ? { result, releasesContent: true } : undefined;
}

/** Gives tabular digits to the quantities whose place asks for them. */
function lineUp<TreeNode extends object>(tree: StaticTree<TreeNode>, outcomes: Outcome<TreeNode>[]): void {
  const padded = new WeakSet(
    outcomes.flatMap(({ element, rendering }) =>
      rendering && hasBlanks(rendering.result.tree) ? (stackOf(tree, element) ?? []) : [],
    ),
  );
  for (const { element, rendering } of outcomes) {
    if (rendering && linesUp(tree, element, padded))
      rendering.result = { ...rendering.result, linesUp: true };
  }
}

/** The scope that an element would have if its page had one more rule. */
export type ScopeWithRule = (scope: Scope, rule: RuleDeclaration) => Scope;

/** What a tool assumes where a page does not say. */
export interface Assumptions {
  settings?: ValidSettings;
  reader?: Reader;
}

export interface Prerenderer {
  withRuleIn<TreeNode extends object>(tree: StaticTree<TreeNode>, root: TreeNode): ScopeWithRule;
  scopesOf<TreeNode extends object>(tree: StaticTree<TreeNode>, root: TreeNode): ScopeFinder<TreeNode>;
  /** One for each of our elements, in the order of the page. */
  outcomesOf<TreeNode extends object>(
    tree: StaticTree<TreeNode>,
    root: TreeNode,
    inserted?: Inserted<TreeNode>,
  ): Outcome<TreeNode>[];
}

/** Pages that are alike share its caches. */
export function createPrerenderer({ settings, reader }: Assumptions = {}): Prerenderer {
  const options = { extras: ALL_EXTRAS, findReader: () => reader };
  const assumed: Declaration[] = settings ? [{ kind: 'preset', name: 'default', given: settings }] : [];
  let page: Page | undefined;

  const declarationsAmong = <TreeNode>(
    tree: StaticTree<TreeNode>,
    found: Found<TreeNode>[],
  ): Declaration[] => [
    ...assumed,
    ...found.filter(({ works }) => works).flatMap((one) => declarationOf(tree, one) ?? []),
  ];

  const withRuleAfter =
    (declarations: Declaration[]): ScopeWithRule =>
    ({ settings, problems, lang, own }, rule) =>
      createPage([...declarations, rule], options).scopeFor({ settings, problems, lang, own });

  function scopesAmong<TreeNode extends object>(
    tree: StaticTree<TreeNode>,
    found: Found<TreeNode>[],
  ): ScopeFinder<TreeNode> {
    page = createPage(declarationsAmong(tree, found), { ...options, previous: page });
    return createScopeFinder(tree, page);
  }

  return {
    withRuleIn: (tree, root) => withRuleAfter(declarationsAmong(tree, findElements(tree, root))),
    scopesOf: (tree, root) => scopesAmong(tree, findElements(tree, root)),
    outcomesOf(tree, root, inserted) {
      const found = findElements(tree, root);
      const findScope = scopesAmong(tree, found);
      const typeset = createTypesetter(staticPage(tree, findScope), inserted);
      const outcomes = found.map((one) => {
        const { element, diagnostics, works } = one;
        const role = works ? tree.roleOf(element) : undefined;
        if (role === 'keywords') categoryOf(tree.attributesOf(element).get('category'), diagnostics);
        if (tree.tagOf(element) === 'units-switch')
          checkSystems(tree.attributesOf(element).get('systems'), diagnostics);
        if (tree.tagOf(element) === 'units-rule') {
          const attributes = tree.attributesOf(element);
          diagnostics.push(...checkRule(attributes.get('words'), ruleIn(attributes), page!));
        }
        const rendering =
          role === 'quantity' ? renderQuantity(tree, one, findScope(element), typeset) : undefined;
        return { element, diagnostics, rendering };
      });
      lineUp(tree, outcomes);
      return outcomes;
    },
  };
}

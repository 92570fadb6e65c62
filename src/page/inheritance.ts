import { asText, SETTING_NAMES } from '../engine/internal.js';
import type { Inheritance, Page, Scope } from './page.js';
import { applyDefault, applyGiven } from './presets.js';
import type { Tree } from './tree.js';

export type ScopeFinder<TreeNode> = (element: TreeNode) => Scope;

/** Finds the scope of any element. It remembers ancestors, so it serves only while the tree stays as it is. */
export function createScopeFinder<TreeNode extends object>(
  tree: Tree<TreeNode>,
  page: Page,
): ScopeFinder<TreeNode> {
  const base: Inheritance = { settings: {}, problems: [], lang: '', own: [] };
  applyDefault(base, page);
  const outermost = page.scopeFor(base);
  const handedDown = new WeakMap<TreeNode, Scope>();

  function scopeWithin(node: TreeNode | undefined): Scope {
    if (!node) return outermost;
    let scope = handedDown.get(node);
    if (!scope) {
      scope = handDown(scopeAround(node), node);
      handedDown.set(node, scope);
    }
    return scope;
  }

  const scopeAround = (node: TreeNode): Scope =>
    tree.lineageOf?.(node)?.reduce(handDown, outermost) ?? scopeWithin(tree.parentOf(node));

  function handDown(outer: Scope, node: TreeNode): Scope {
    // An element that draws holds others only if its end tag is missing, so its settings are not meant for them.
    const role = tree.roleOf(node);
    return role === 'quantity' || role === 'keywords' ? outer : enter(outer, node);
  }

  function enter(outer: Scope, node: TreeNode): Scope {
    const given = tree.settingsOf(node);
    const lang = tree.langOf(node);
    const isMath = tree.tagOf(node) === 'math';
    const role = tree.roleOf(node);
    if (!given && lang === undefined && !isMath && role !== 'finder') return outer;

    const inheritance: Inheritance = {
      settings: { ...outer.settings },
      problems: [...outer.problems],
      lang: lang ?? outer.lang,
      own: role === 'quantity' ? SETTING_NAMES.filter((name) => asText(given?.[name])?.trim()) : [],
    };
    if (isMath) inheritance.settings.alternative ??= 'mathematics';
    if (role === 'finder') inheritance.settings.form = 'typed';
    if (given) applyGiven(inheritance, given, page);
    return page.scopeFor(inheritance);
  }

  return (node) => enter(scopeAround(node), node);
}

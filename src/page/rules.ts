import type { Diagnostic } from '../engine/core.js';
import type { Rule } from '../engine/internal.js';
import type { Declaration } from './declarations.js';
import type { Page } from './page.js';
import { applyGiven } from './presets.js';

export type RuleDeclaration = Extract<Declaration, { kind: 'rule' }>;

/** A rule with its valid settings, and those of its preset. */
export function resolveRule(
  { words, skip, given }: RuleDeclaration,
  page: Pick<Page, 'presets'>,
  problems: Diagnostic[],
): Rule {
  const settings = {};
  applyGiven({ settings, problems }, given, page);
  return { words, skip, settings };
}

import type { Diagnostic, LabelSet, Registration } from '../engine/core.js';
import {
  countPacks,
  createContext,
  memoize,
  type Context,
  type Extras,
  type SettingName,
  type Surroundings,
  type ValidSettings,
} from '../engine/internal.js';
import type { Declaration } from './declarations.js';
import { resolveRule, type RuleDeclaration } from './rules.js';
import type { Given } from './tree.js';

/** What is known on the way down to an element. */
export interface Inheritance {
  settings: ValidSettings;
  /** What was wrong with the settings. */
  problems: Diagnostic[];
  lang: string;
  /** The settings of a quantity itself. */
  own: SettingName[];
}

/** All that an element takes from the page around it. Equal scopes are one object, and share the engine's caches. */
export interface Scope extends Inheritance {
  context: Context;
  /** The same scope, with these settings set or unset. */
  with(changes: ValidSettings): Scope;
}

/** All that holds page-wide. Where two elements say the same thing, the later one wins. */
export interface Page {
  presets: ReadonlyMap<string, readonly Given[]>;
  /** Tells pages apart by their labels, registrations, rules and packs. */
  wording: string;
  extras: Extras;
  scopeFor: (inheritance: Inheritance) => Scope;
}

export interface PageOptions {
  extras: Extras;
  /** What `system="reader"` stands for, where there is a reader. It is asked only under that setting. */
  findReader?: () => Surroundings['reader'];
  /** A page whose scopes may serve again. */
  previous?: Page;
}

/** `declarations` are in the order of the document. */
export function createPage(declarations: Iterable<Declaration>, options: PageOptions): Page {
  const { extras, previous } = options;
  const presets = new Map<string, Given[]>();
  const labelSets = new Map<string, LabelSet>();
  const registrations: Registration[] = [];
  const declaredRules: RuleDeclaration[] = [];
  for (const declaration of declarations) {
    if (declaration.kind === 'preset') {
      presets.set(declaration.name, [...(presets.get(declaration.name) ?? []), declaration.given]);
    } else if (declaration.kind === 'labels') {
      labelSets.set(declaration.tag, { ...labelSets.get(declaration.tag), ...declaration.labels });
    } else if (declaration.kind === 'rule') {
      declaredRules.push(declaration);
    } else {
      registrations.push(declaration.registration);
    }
  }

  const rules = declaredRules.map((rule) => resolveRule(rule, { presets }, []));
  const wording = JSON.stringify([[...labelSets], registrations, rules, countPacks()]);
  const scopeFor =
    wording === previous?.wording && extras === previous.extras
      ? previous.scopeFor
      : createScopes({ labelSets, registrations, rules }, options);
  return { presets, wording, extras, scopeFor };
}

function createScopes(
  shared: Omit<Surroundings, 'settings'>,
  { extras, findReader }: PageOptions,
): Page['scopeFor'] {
  const scopeByKey = memoize((key): Scope => {
    const { reader, ...inheritance } = JSON.parse(key) as Inheritance & Pick<Surroundings, 'reader'>;
    const { settings, lang, own } = inheritance;
    return {
      ...inheritance,
      context: createContext({ ...shared, settings, lang, own, reader }, extras),
      with: (changes) => scopeFor({ ...inheritance, settings: { ...settings, ...changes } }),
    };
  });
  const scopeFor: Page['scopeFor'] = (inheritance) => {
    const asksReader = [inheritance, ...(shared.rules ?? [])].some(
      ({ settings }) => settings.system === 'reader',
    );
    const reader = asksReader ? findReader?.() : undefined;
    return scopeByKey(JSON.stringify({ ...inheritance, reader }));
  };
  return scopeFor;
}

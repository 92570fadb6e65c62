// The `data-` attributes of our script stand for an element, so that a site needs no markup of its own.
import { attributeOf, SETTING_NAMES } from '../../engine/internal.js';

export interface ScriptElement {
  tag: 'units-find' | 'units-config';
  attributes: Map<string, string>;
  /** The selector of where the switch goes. */
  switchAt?: string;
}

const SETTINGS = ['preset', ...SETTING_NAMES].map(attributeOf);

/** Where no browser says which script is running. An optimizer may have renamed the file. */
export const looksLikeOurScript = (attributes: ReadonlyMap<string, string>): boolean =>
  attributes.has('src') &&
  (attributes.has('data-find') || /unit-text(\.min)?\.js/.test(attributes.get('src')!));

/** With nothing to find, the settings hold for the quantities that are marked by hand. */
export function elementOfScript(script: ReadonlyMap<string, string>): ScriptElement | undefined {
  const dataOf = (name: string): string | undefined => script.get(`data-${name}`)?.trim();
  const switchAt = dataOf('switch') === '' ? 'body' : dataOf('switch');
  const attributes = new Map(switchAt ? [['system', 'reader']] : []);
  for (const name of [...SETTINGS, 'except']) {
    const value = dataOf(name);
    if (value) attributes.set(name, value);
  }
  if (script.has('data-find')) {
    return { tag: 'units-find', attributes: attributes.set('for', dataOf('find') || 'body'), switchAt };
  }
  attributes.delete('except');
  if (attributes.size === 0) return undefined;
  return { tag: 'units-config', attributes: attributes.set('name', 'default'), switchAt };
}

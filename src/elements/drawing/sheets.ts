import type { CSSResultOrNative } from 'lit';

type Styles = readonly CSSResultOrNative[];

/** A constructed sheet fits only the document that made it, and a root that moves to another loses it. */
const sheets = new WeakMap<Document, WeakMap<Styles, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : Array.from(style.cssRules, (rule) => rule.cssText).join('');

/** Nothing for a document that has no window, or cannot adopt sheets. */
function createSheet(styles: Styles, owner: Document): CSSStyleSheet | undefined {
  const view = owner.defaultView;
  if (!view || !('adoptedStyleSheets' in owner)) return undefined;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(styles.map(textOf).join(''));
  if (!sheets.has(owner)) sheets.set(owner, new WeakMap());
  sheets.get(owner)!.set(styles, sheet);
  return sheet;
}

/** Gives a root its styles. Where it cannot adopt them, they are returned as an element to draw with the rest. */
export function adoptStyles(root: ShadowRoot, styles: Styles): HTMLStyleElement | undefined {
  const owner = root.ownerDocument;
  const sheet = sheets.get(owner)?.get(styles) ?? createSheet(styles, owner);
  if (sheet) {
    if (!root.firstChild) root.adoptedStyleSheets = [sheet];
    else if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
    return undefined;
  }
  const element = owner.createElement('style');
  element.textContent = styles.map(textOf).join('');
  return element;
}

import type { CSSResultOrNative } from 'lit';

type Styles = readonly CSSResultOrNative[];

/** A constructed sheet fits only the document that made it, and a root that moves to another loses it. */
const sheets = new WeakMap<Document, WeakMap<Styles, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : Array.from(style.cssRules, (rule) => rule.cssText).join('');

function sheetFor(styles: Styles, view: Window & typeof globalThis): CSSStyleSheet {
  if (!sheets.has(view.document)) sheets.set(view.document, new WeakMap());
  const byStyles = sheets.get(view.document)!;
  let sheet = byStyles.get(styles);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(styles.map(textOf).join(''));
    byStyles.set(styles, sheet);
  }
  return sheet;
}

/** Gives a root its styles. Where it cannot adopt them, they are returned as an element to draw with the rest. */
export function adoptStyles(root: ShadowRoot, styles: Styles): HTMLStyleElement | undefined {
  const view = root.ownerDocument.defaultView;
  if (view && 'adoptedStyleSheets' in view.document) {
    const sheet = sheetFor(styles, view);
    if (!root.firstChild) root.adoptedStyleSheets = [sheet];
    else if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
    return undefined;
  }
  const element = root.ownerDocument.createElement('style');
  element.textContent = styles.map(textOf).join('');
  return element;
}

// Does what the `data-` attributes of the script's own tag ask for.
import { elementOfScript, looksLikeOurScript } from '../../page/extras/script-tag.js';
import { attributesOf } from '../dom-tree.js';
import { create } from '../drawing/index.js';
import { report } from '../report.js';
import { Selector, watchMatches } from './finding/selectors.js';

/** The match may come later, and a router may replace it or take the switch out of it. */
function keepSwitchAt(selector: Selector, script: HTMLElement): void {
  const element = create('units-switch');
  const place = (): void => {
    selector.update();
    const [first] = selector.matches;
    if (first && !first.querySelector(':scope > units-switch') && !element.contains(first))
      first.prepend(element);
    report(script, selector.diagnostics);
  };
  watchMatches(document, [selector], place);
  place();
}

export function followScriptTag(): void {
  // A module is not told which tag is its own.
  const script =
    document.currentScript ?? [...document.scripts].find((one) => looksLikeOurScript(attributesOf(one)));
  const asked = script && elementOfScript(attributesOf(script));
  if (!asked) return;
  const element = create(asked.tag, Object.fromEntries(asked.attributes));
  // Outside the head and the body, it is in no rule of the theme, and no router replaces it. One may run the script again.
  const { documentElement } = document;
  const earlier = [...documentElement.children].find(
    (one) => one.localName === asked.tag && one.getAttribute('for') === element.getAttribute('for'),
  );
  if (earlier) earlier.replaceWith(element);
  else documentElement.append(element);
  if (asked.switchAt) keepSwitchAt(new Selector(documentElement, asked.switchAt), script as HTMLElement);
}

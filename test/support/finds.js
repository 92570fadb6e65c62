// `window.find` is the script's way into the browser's own find in page.

/** How many times a text is matched on the page. */
export function countMatches(query) {
  getSelection().removeAllRanges();
  let count = 0;
  while (count < 10 && window.find(query)) count++;
  getSelection().removeAllRanges();
  return count;
}

/** In WebKit and in the packaged Chromium, `window.find` finds nothing in any shadow root. */
export function canFindInShadowRoots() {
  const host = document.body.appendChild(document.createElement('p'));
  host.attachShadow({ mode: 'open' }).append('A plain needle.');
  const canFind = countMatches('needle') > 0;
  host.remove();
  return canFind;
}

export function selectionStringOf(node) {
  getSelection().selectAllChildren(node);
  return getSelection().toString();
}

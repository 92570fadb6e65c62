// What an author does with the caret, in either editor.

/** Selects the first occurrence of `text` that lies in one text node under `root`. */
export async function select(frame, root, text, { collapse = false } = {}) {
  await frame.waitForFunction(
    (root, text, collapse) => {
      const walker = document.createTreeWalker(document.querySelector(root), NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const node = walker.currentNode;
        const start = node.data.indexOf(text);
        const editable = node.parentElement.closest('[contenteditable="true"]');
        if (start < 0 || !editable) continue;
        editable.focus();
        const end = start + text.length;
        getSelection().setBaseAndExtent(node, collapse ? end : start, node, end);
        return true;
      }
      return false;
    },
    { polling: 100 },
    root,
    text,
    collapse,
  );
}

export async function pressWith(page, modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

/** Gives the tab with the post's preview, once it has loaded. */
export async function previewOpenedBy(editorPage, press) {
  const opened = new Promise((resolve) => editorPage.once('popup', resolve));
  await press();
  const tab = await opened;
  tab.setDefaultTimeout(editorPage.getDefaultTimeout());
  await tab.waitForFunction(() => location.search.includes('preview') && document.readyState === 'complete');
  return tab;
}

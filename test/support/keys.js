// Real key presses for element tests. The runner sends them, so the browser's own clipboard takes part.
import { executeServerCommand } from '@web/test-runner-commands';

/** Presses Ctrl (Command on a Mac) with a letter: `a`, `c`, `v` or `x`. */
export const pressShortcut = (letter) => executeServerCommand('press-shortcut', letter);

/** Presses `Tab` or `ArrowLeft`. */
export const pressKey = (key) => executeServerCommand('press-key', key);

/** Selects the contents of a node, and copies them. */
export async function copy(node) {
  document.activeElement?.blur();
  getSelection().selectAllChildren(node);
  await pressShortcut('c');
}

/** Pastes into a textarea or an editable element. */
export async function pasteInto(field) {
  field.focus();
  // A browser may read the clipboard after the key press has returned.
  const pasted = new Promise((resolve) => field.addEventListener('input', resolve, { once: true }));
  await pressShortcut('v');
  await pasted;
}

async function pastedText() {
  const field = document.body.appendChild(document.createElement('textarea'));
  try {
    await pasteInto(field);
    return field.value;
  } finally {
    field.remove();
  }
}

/** The plain text that the contents of a node paste as. */
export const copiedText = (node) => copy(node).then(pastedText);

/** The plain text that the selection pastes as. */
export const copiedSelection = () => pressShortcut('c').then(pastedText);

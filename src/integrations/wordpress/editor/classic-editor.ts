// The classic editor's buttons, and the box under the quantity that holds the caret.
import { tinymce, type Editor, type Toolbar } from './classic-api.js';
import { keepElements } from './classic-markup.js';
import { LEFT, prepareMarking, toggleLeft, toggleQuantity } from './classic-marking.js';
import { defaultsOf, setAttributes } from './html.js';
import { QuantityBox } from './quantity-box.js';
import { ICON, QUANTITIES, type Site } from './site.js';

const NAME = 'unit_text';
const LEAVE = 'unit_text_leave';
const BOX = 'unit_text_box';
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="2 2 20 20"><path fill="#50575e" d="${ICON}"/></svg>`;

function addButtons(editor: Editor, site: Site): void {
  const asOneEdit = (toggle: (editor: Editor) => void) => (): void => {
    editor.undoManager.transact(() => toggle(editor));
    editor.nodeChanged();
  };
  editor.addButton(NAME, {
    tooltip: site.words.quantity,
    image: `data:image/svg+xml,${encodeURIComponent(SVG)}`,
    stateSelector: QUANTITIES,
    onclick: asOneEdit(toggleQuantity),
  });
  if (!site.finds) return;
  editor.addButton(LEAVE, { text: site.words.leave, stateSelector: LEFT, onclick: asOneEdit(toggleLeft) });
}

function addBox(editor: Editor, site: Site): void {
  const box = new QuantityBox(site);
  let toolbar: Toolbar | undefined;

  async function show(quantity: Element): Promise<void> {
    const subject = document.querySelector<HTMLSelectElement>('#unit_text_subject')?.value ?? '';
    await box.show(quantity, site.defaults + editor.getBody().innerHTML + defaultsOf({ subject }), {
      convert(conversion) {
        editor.undoManager.transact(() => setAttributes(quantity, conversion));
        editor.nodeChanged();
      },
      resume: () => editor.focus(),
    });
    if (toolbar?.visible()) toolbar.reposition();
  }

  editor.addButton(BOX, {
    type: 'container',
    onPostRender() {
      this.getEl('body').append(box.element);
    },
  });
  editor.on('PreInit', () => (toolbar = editor.wp?._createToolbar([BOX], true)));
  editor.on('wptoolbar', (event) => {
    const quantity = event.element.closest(QUANTITIES);
    // The toolbar of a link has the same place, and its own work to do.
    if (!quantity || event.toolbar) return;
    Object.assign(event, { toolbar, selection: quantity });
    void show(quantity);
  });
  // WordPress's keys for an inline toolbar, which know only TinyMCE's own controls.
  editor.on('keydown', ({ altKey, key }) => {
    if (altKey && key === 'F8' && toolbar?.visible()) box.focus();
  });
  // TinyMCE reports no change while the caret stays in one element.
  editor.on('keyup', () => {
    if (editor.selection.getNode().closest(QUANTITIES)) editor.nodeChanged();
  });
}

// TinyMCE calls this with `new`, which an arrow function would refuse.
tinymce.PluginManager.add(NAME, function (editor) {
  const site = editor.settings.unit_text_site;
  if (!site) return;
  editor.contentCSS.push(site.stylesUrl);
  keepElements(editor, site);
  prepareMarking(editor);
  addButtons(editor, site);
  addBox(editor, site);
});

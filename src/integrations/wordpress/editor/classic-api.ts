// The part of TinyMCE 4, and of WordPress's additions to it, that the plugin uses.
import type { Site } from './site.js';

export interface ParsedNode {
  name: string;
  attributes: { name: string; value: string }[];
  attr(name: string): string | undefined;
  attr(name: string, value: string | null): void;
}

interface Filters {
  addNodeFilter(names: string, filter: (nodes: ParsedNode[]) => void): void;
  addAttributeFilter(names: string, filter: (nodes: ParsedNode[]) => void): void;
}

export interface Toolbar {
  reposition(): void;
  visible(): boolean;
}

interface Control {
  getEl(part?: string): HTMLElement;
}

interface ControlSettings {
  type?: string;
  text?: string;
  tooltip?: string;
  image?: string;
  stateSelector?: string;
  onclick?(): void;
  onPostRender?(this: Control): void;
}

interface Events {
  PreInit: unknown;
  keydown: KeyboardEvent;
  keyup: unknown;
  BeforeSetContent: { content: string };
  wptoolbar: { element: Element; toolbar?: Toolbar; selection?: Element };
}

export interface Editor {
  settings: { unit_text_site?: Site; inline_boundaries_selector?: string };
  contentCSS: string[];
  schema: {
    addCustomElements(names: string): void;
    addValidElements(rules: string): void;
    getNonEmptyElements(): Record<string, object>;
  };
  parser: Filters;
  serializer: Filters;
  formatter: {
    register(
      name: string,
      format: { inline: string; classes?: string; attributes?: Record<string, string> },
    ): void;
    apply(name: string): void;
    remove(name: string): void;
  };
  selection: {
    getBookmark(): object;
    moveToBookmark(bookmark: object): void;
    getNode(): Element;
    getRng(): Range;
    setRng(range: Range): void;
  };
  dom: {
    remove(node: Node, keepChildren: boolean): void;
    getParent(node: Node, matches: (node: Node) => boolean): Node | null;
    isBlock(node: Node): boolean;
  };
  undoManager: { transact(change: () => void): void };
  wp?: { _createToolbar(buttons: string[], below: boolean): Toolbar };
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void, first?: boolean): void;
  addButton(name: string, settings: ControlSettings): void;
  getBody(): HTMLElement;
  focus(): void;
  nodeChanged(): void;
}

interface TinyMce {
  PluginManager: { add(name: string, plugin: (editor: Editor) => void): void };
}

export const { tinymce } = globalThis as unknown as { tinymce: TinyMce };

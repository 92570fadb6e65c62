// The part of the block editor's `wp` global that the plugin uses, and what the plugin's parts there share.
import type * as React from 'react';
import { ICON, type Site } from './site.js';

export interface Format {
  type: string;
  attributes?: Record<string, string>;
  unregisteredAttributes?: Record<string, string>;
}

/** Text with the formats of each character, outermost first. An empty element is a replacement. */
export interface RichText {
  text: string;
  formats: (Format[] | undefined)[];
  replacements: (Format | undefined)[];
  /** Those that typing would continue. */
  activeFormats?: Format[];
  start?: number;
  end?: number;
}

export interface FormatProps {
  value: RichText;
  isActive: boolean;
  onChange: (value: RichText) => void;
  onFocus: () => void;
  contentRef: React.RefObject<HTMLElement | null>;
}

interface FormatType {
  title: string;
  tagName: string;
  className: string | null;
  attributes: Record<string, string>;
  edit: React.FC<FormatProps>;
}

interface Anchor {
  /** Tells WordPress 6.1 which frame the rectangle is in, as `contextElement` tells later ones. */
  ownerDocument: Document;
  contextElement: Element;
  getBoundingClientRect(): DOMRect;
}

export interface BlockProps {
  attributes: Record<string, string | undefined>;
  setAttributes: (attributes: Record<string, string | undefined>) => void;
}

interface BlockType extends Record<string, unknown> {
  edit: React.FC<BlockProps>;
  save: React.FC<BlockProps>;
}

export interface Select {
  (store: 'core/block-editor'): { getBlocks(): unknown[] };
  (
    store: 'core/editor',
  ): { getEditedPostAttribute(name: string): string | undefined; getCurrentPostId(): number } | undefined;
}

type Container<Props> = React.FC<React.PropsWithChildren<Props>>;
type Control<Value, Props> = React.FC<{ label: string; onChange: (value: Value) => void } & Props>;

interface PostEditor {
  PluginDocumentSettingPanel?: Container<{ name: string; title: string }>;
}

interface BlockApi {
  element: typeof React;
  richText: {
    registerFormatType: (name: string, type: FormatType) => void;
    create: (source: { text: string }) => RichText;
    insert: (value: RichText, inserted: RichText, start: number, end: number) => RichText;
    applyFormat: (value: RichText, format: Format, start?: number, end?: number) => RichText;
    removeFormat: (value: RichText, type: string, start?: number, end?: number) => RichText;
  };
  blockEditor: {
    BlockControls: Container<{ group: string }>;
    InspectorControls: Container<object>;
    useBlockProps: { (props: { className: string }): object; save(): object };
  };
  components: {
    ToolbarButton: Container<{ icon?: React.ReactNode; title?: string; isActive?: boolean; onClick(): void }>;
    Popover: Container<{ anchor: Anchor; placement: string; focusOnMount: false }>;
    PanelBody: Container<{ title: string; initialOpen?: boolean }>;
    CheckboxControl: Control<boolean, { checked: boolean; disabled: boolean }>;
    TextControl: Control<string, { value: string }>;
    SelectControl: Control<
      string,
      { value: string; help: string; options: Record<'value' | 'label', string>[] }
    >;
  };
  editor?: PostEditor;
  editPost?: PostEditor;
  plugins: { registerPlugin: (name: string, plugin: { render: React.FC; icon: null }) => void };
  autop: Record<'autop' | 'removep', (html: string) => string>;
  hooks: {
    addFilter: (
      hook: 'blocks.getBlockAttributes',
      namespace: string,
      filter: (attributes: object, type: { name: string }, html: string | Node) => object,
    ) => void;
  };
  blocks: {
    serialize: (blocks: unknown[]) => string;
    registerBlockType: (name: string, type: BlockType) => void;
  };
  data: {
    select: Select;
    useSelect: <Result>(read: (select: Select) => Result, dependencies: unknown[]) => Result;
    dispatch: (store: 'core/editor') => { editPost(edits: Record<string, string>): void };
  };
}

export const { wp, unitTextSite: site } = globalThis as unknown as { wp: BlockApi; unitTextSite: Site };

const { createElement } = wp.element;
export const icon = createElement('svg', { viewBox: '0 0 24 24' }, createElement('path', { d: ICON }));

// The block editor's “Leave as written”, which keeps the selected text from being found.
import type { ReactNode } from 'react';
import { site, wp, type FormatProps } from './block-api.js';
import { mark, typeOf, unmark, unmarkAll } from './rich-text.js';
import { LEFT_CLASS } from './site.js';

const TYPE = 'unit-text/left-as-written';

const { createElement } = wp.element;

function LeaveButton({ value, isActive, onChange, onFocus }: FormatProps): ReactNode {
  const hasSelection = value.start !== value.end;
  if (!isActive && !(site.finds && hasSelection)) return null;
  function onClick(): void {
    const format = { type: TYPE, attributes: { units: 'skip' } };
    onChange(isActive ? unmark(value, TYPE) : mark(unmarkAll(value, typeOf('unit-text')), format));
    onFocus();
  }
  const button = createElement(wp.components.ToolbarButton, { isActive, onClick }, site.words.leave);
  return createElement(wp.blockEditor.BlockControls, { group: 'other' }, button);
}

export function registerLeaveFormat(): void {
  wp.richText.registerFormatType(TYPE, {
    title: site.words.leave,
    tagName: 'span',
    className: LEFT_CLASS,
    attributes: { units: 'data-units' },
    edit: LeaveButton,
  });
}

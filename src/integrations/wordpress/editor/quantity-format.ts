// The block editor's Quantity button, and the box under the quantity that holds the caret.
import type { ReactNode } from 'react';
import { icon, site, wp, type FormatProps } from './block-api.js';
import { defaultsOf } from './html.js';
import { QuantityBox, type Owner } from './quantity-box.js';
import { fillEmpty, keepWhole, mark, typeOf, unmark, withAttributes } from './rich-text.js';
import { QUANTITY_TAGS } from './site.js';
import { subjectIn } from './subject-panel.js';

const { createElement, Fragment, useEffect, useMemo, useRef, useState } = wp.element;
const { Popover, ToolbarButton } = wp.components;

const box = new QuantityBox(site);
const holdBox = (holder: HTMLElement | null): void => holder?.append(box.element);

type QuantityProps = FormatProps & { tagName: string };

const postHtml = (): string => wp.blocks.serialize(wp.data.select('core/block-editor').getBlocks());

/** The editor flags the innermost format at the caret. */
const quantityAtCaret = ({ contentRef, tagName }: QuantityProps): Element | undefined =>
  contentRef.current?.querySelector('[data-rich-text-format-boundary]')?.closest(tagName) ?? undefined;

function BoxPopover(props: QuantityProps): ReactNode {
  const [quantity, setQuantity] = useState<Element>();
  const subject = wp.data.useSelect(subjectIn, []) ?? '';
  const { text, formats, start } = props.value;
  const latest = useRef(props);
  latest.current = props;
  const owner: Owner = {
    convert(conversion) {
      const { value, onChange, tagName } = latest.current;
      onChange(withAttributes(value, typeOf(tagName), conversion));
    },
    resume: () => latest.current.onFocus(),
  };
  useEffect(() => {
    const found = quantityAtCaret(props);
    setQuantity(found);
    if (found) void box.show(found, site.defaults + postHtml() + defaultsOf({ subject }), owner);
  }, [text, formats, start, subject]);

  const anchor = useMemo(
    () =>
      quantity && {
        ownerDocument: quantity.ownerDocument,
        contextElement: quantity,
        getBoundingClientRect: () => quantity.getBoundingClientRect(),
      },
    [quantity, text],
  );
  if (!anchor) return null;
  const holder = createElement('div', { ref: holdBox });
  return createElement(Popover, { anchor, placement: 'bottom-start', focusOnMount: false }, holder);
}

function QuantityButtons({ value, isActive, onChange, onFocus, tagName }: QuantityProps): ReactNode {
  const button = createElement(ToolbarButton, {
    icon,
    title: site.words.quantity,
    isActive,
    onClick() {
      const type = typeOf(tagName);
      onChange(isActive ? unmark(value, type) : mark(value, { type }));
      onFocus();
    },
  });
  // The keyboard's way into the box.
  const convert =
    isActive && createElement(ToolbarButton, { onClick: () => box.focus() }, site.words.convertTo);
  return createElement(wp.blockEditor.BlockControls, { group: 'other' }, button, convert);
}

function QuantityFormat(props: QuantityProps): ReactNode {
  const { value, isActive, onChange, tagName } = props;
  useEffect(() => {
    const repaired = keepWhole(fillEmpty(value, typeOf(tagName)), typeOf(tagName));
    if (repaired !== value) onChange(repaired);
  }, [value.formats, value.replacements]);

  // <digit-text> is only written by hand, so it has a preview but no button.
  return createElement(
    Fragment,
    null,
    tagName === 'unit-text' && createElement(QuantityButtons, props),
    isActive && createElement(BoxPopover, props),
  );
}

export function registerQuantityFormats(): void {
  for (const tagName of QUANTITY_TAGS) {
    wp.richText.registerFormatType(typeOf(tagName), {
      title: site.words.quantity,
      tagName,
      className: null,
      // The editor drops an empty element that has none of these.
      attributes: { value: 'value', to: 'to', via: 'via', system: 'system' },
      edit: (props) => createElement(QuantityFormat, { ...props, tagName }),
    });
  }
}

// Changes to the block editor's text that keep each quantity one element, with its source as its content.
import { wp, type Format, type RichText } from './block-api.js';

const { applyFormat, create, insert, removeFormat } = wp.richText;

export const typeOf = (tagName: string): string => `unit-text/${tagName}`;

/** Marks the selection, without the spaces that a double click or a drag has taken along. */
export function mark(value: RichText, format: Format): RichText {
  const selected = value.text.slice(value.start, value.end);
  if (selected.trim() === '') return applyFormat(value, format);
  const start = (value.start ?? 0) + selected.length - selected.trimStart().length;
  const end = start + selected.trim().length;
  return { ...applyFormat(value, format, start, end), start, end };
}

/** Unmarks the whole quantity, since what was left of it would be another one. */
export function unmark(value: RichText, type: string): RichText {
  const rest = removeFormat(value, type, value.start, value.start);
  return removeFormat(rest, type);
}

/** Unmarks every quantity that the selection touches. */
export function unmarkAll(value: RichText, type: string): RichText {
  let rest = value;
  for (let index = value.start ?? 0; index < (value.end ?? 0); index++) {
    if (formatAt(rest, type, index)) rest = removeFormat(rest, type, index, index);
  }
  return rest;
}

/** Gives the quantity at the caret these attributes, and takes away those that are empty. */
export function withAttributes(value: RichText, type: string, changes: Record<string, string>): RichText {
  const quantityAt = (index: number): Format | undefined => formatAt(value, type, index);
  const caret = value.start ?? 0;
  const inside = quantityAt(caret) ? caret : caret - 1;
  const quantity = quantityAt(inside);
  if (!quantity) return value;
  let [start, end] = [inside, inside];
  while (isSame(quantityAt(start - 1), quantity)) start--;
  while (isSame(quantityAt(end), quantity)) end++;

  const entries = Object.entries({ ...quantity.attributes, ...changes }).filter(([, text]) => text !== '');
  const changed = { ...quantity, attributes: Object.fromEntries(entries) };
  const replaceIn = (formats?: Format[]): Format[] | undefined =>
    formats?.map((format) => (format.type === type ? changed : format));
  return {
    ...value,
    formats: value.formats.map((formats, index) =>
      index >= start && index < end ? replaceIn(formats) : formats,
    ),
    activeFormats: replaceIn(value.activeFormats),
  };
}

/** Moves the `value` of an empty element into its content. The editor would drop its end tag. */
export function fillEmpty(value: RichText, type: string): RichText {
  let filled = value;
  for (let index = value.text.length - 1; index >= 0; index--) {
    const element = value.replacements[index];
    if (element?.type !== type) continue;
    const { value: source = '', ...attributes } = element.attributes ?? {};
    const around = [...(value.formats[index] ?? []), { ...element, attributes }];
    const content = { ...create({ text: source }), formats: Array.from(source.split(''), () => around) };
    filled = insert(filled, content, index, index + 1);
  }
  return filled;
}

/** Bold or a link that covers only one end of a quantity would cut it in two, so it goes inside. */
export function keepWhole(value: RichText, type: string): RichText {
  const quantityAt = (index: number): Format | undefined => formatAt(value, type, index);
  const outsideAt = (index: number): Format[] => {
    const formats = value.formats[index] ?? [];
    return formats.slice(0, formats.indexOf(quantityAt(index)!));
  };

  let whole = value;
  for (let start = 0, end = 1; start < value.text.length; start = end++) {
    const quantity = quantityAt(start);
    if (!quantity) continue;
    while (isSame(quantityAt(end), quantity)) end++;
    const run = Array.from({ length: end - start }, (_, offset) => start + offset);
    if (run.every((index) => isSame(outsideAt(index), outsideAt(start)))) continue;
    const formats = whole.formats.slice();
    for (const index of run) {
      formats[index] = [quantity, ...formats[index]!.filter((other) => other.type !== type)];
    }
    whole = { ...whole, formats };
  }
  return whole;
}

const formatAt = (value: RichText, type: string, index: number): Format | undefined =>
  value.formats[index]?.find((format) => format.type === type);

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

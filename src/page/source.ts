// Which text a quantity typesets: its `value`, with or without a `unit`, or its content.
import type { Diagnostic } from '../engine/core.js';
import {
  AS_NUMBER,
  asText,
  checkSource,
  isNumberText,
  numberSource,
  type SourceText,
  type ValidSettings,
} from '../engine/internal.js';

export interface Source extends SourceText {
  /** The content, where the text was read from that. */
  content?: string;
}

/** Attributes or properties. A `value` that is `undefined` has never been given. */
export interface GivenSource {
  value?: unknown;
  unit?: unknown;
  /** A program gave the `value` as a number. */
  isNumber?: boolean;
}

export const givenIn = (tag: string | undefined, attributes: ReadonlyMap<string, string>): GivenSource => ({
  value: attributes.get('value'),
  unit: tag === 'unit-text' ? attributes.get('unit') : undefined,
});

export function sourceOf(given: GivenSource, readContent: () => SourceText, settings: ValidSettings): Source {
  const problems: Diagnostic[] = [];
  const value = checkSource('value', given.value, problems);
  const unit = checkSource('unit', given.unit, problems).trim();
  const reported = (source: SourceText, content?: string): Source => ({
    ...source,
    diagnostics: [...problems, ...source.diagnostics],
    content,
  });

  if (!unit && value)
    return { text: value, diagnostics: problems, changes: given.isNumber ? AS_NUMBER : undefined };
  // Once a value has gone missing, the content is the fallback for an older one.
  const content = !unit || given.value === undefined ? readContent() : undefined;
  if (!content || (unit && !/\d/.test(content.text))) return reported(numberSource(value, unit, settings));
  const hasOwnUnit = !unit || (/\p{L}/u.test(content.text) && !isNumberText(content.text));
  return reported(hasOwnUnit ? content : numberSource(content.text, unit, settings), content.text);
}

/** What the attributes of a quantity say, as its neighbours would read it. It is empty if its content is its source. */
export function givenText({ value, unit }: GivenSource): string {
  const [number = '', name = ''] = [value, unit].map(asText);
  return number && name ? numberSource(number, name, {}).text : number;
}

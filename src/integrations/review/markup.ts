// A template in which every value is text, unless it is itself markup.
import { escapeUTF8 } from 'entities';

export class Markup {
  constructor(readonly source: string) {}
}

type Value = string | Markup | undefined | false | readonly Value[];

function sourceOf(value: Value): string {
  if (typeof value === 'string') return escapeUTF8(value);
  if (value instanceof Markup) return value.source;
  return value ? value.map(sourceOf).join('') : '';
}

/** Not named `html`, since Prettier would then put white space into the sentences. */
export const markup = (strings: TemplateStringsArray, ...values: Value[]): Markup =>
  new Markup(strings.map((text, index) => text + sourceOf(values[index])).join(''));

// A browser passes over a tag or an attribute that it does not know, so no element can report these.
import { attributeOf, SETTING_NAMES } from '../engine/internal.js';
import { isOurTag } from './static-tree.js';

/** HTML reads `sourceLang` as `sourcelang`, which is no attribute of ours. */
const ATTRIBUTE_MEANT = new Map(
  SETTING_NAMES.filter((name) => attributeOf(name) !== name).map((name) => [
    name.toLowerCase(),
    attributeOf(name),
  ]),
);

/** The attribute that was meant, where a setting is written without its hyphen. */
export const attributeMeantBy = (name: string): string | undefined => ATTRIBUTE_MEANT.get(name);

/** The tag that was meant, where `unit-` stands for `units-` or the other way round. */
export function tagMeantBy(tag: string): string | undefined {
  const other = tag.replace(/^units?-/, (start) => (start === 'unit-' ? 'units-' : 'unit-'));
  return other !== tag && isOurTag(other) ? other : undefined;
}

// The language tags that a pack answers to.
import { LIKELY, LOCALES, PARENTS, scriptOf } from './cldr.mjs';

const descendsFrom = (tag, ancestor) =>
  tag in PARENTS && (PARENTS[tag] === ancestor || descendsFrom(PARENTS[tag], ancestor));

/** Regions that write as the pack does, though dropping the region would not lead to it. */
function relativesOf(tag) {
  const ancestor = { 'en-GB': 'en-001', 'pt-PT': 'pt-PT' }[tag];
  const language = tag.split('-')[0];
  const regional = Object.keys(PARENTS).filter((other) => other.startsWith(`${language}-`));
  return ancestor ? regional.filter((other) => descendsFrom(other, ancestor)) : [];
}

const KNOWN = [...new Set([...LOCALES, ...Object.keys(LIKELY)])];

/** `sr-Latn` and `sr-ME` for `sr`: one subtag that names or implies a script. */
const variantsOf = (language) => KNOWN.filter((tag) => tag.startsWith(`${language}-`) && !/-.*-/.test(tag));

const toKeys = (tags) => [...new Set(tags.map((tag) => tag.toLowerCase()))];

export function tagsOf(tag, { also = [] }) {
  const [language, subtag] = tag.split('-');
  const variants = variantsOf(language);
  const inOwnScript = (other) => scriptOf(other) === scriptOf(tag);
  // Montenegro writes Serbian in Latin letters without saying so in its tag.
  const implied = subtag === 'Latn' ? variants.filter(inOwnScript) : [];
  return toKeys([tag, ...also, ...relativesOf(tag), ...implied]);
}

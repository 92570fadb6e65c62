// British English needs only its spellings: the built-in names and grammar do the rest.
import { unitsOf } from './cldr.mjs';
import { toLabels } from './forms.mjs';
import { VOCABULARY } from './ids.mjs';

export function britishNames({ tag }) {
  const units = unitsOf(tag, 'long');
  const singularOf = (id) => units[id]['unitPattern-count-one'].replace('{0} ', '');
  const respell = (name) => name.replace(/meter|liter|percent/g, singularOf).replace('diopter', 'dioptre');
  const labels = {};
  for (const { name, names } of VOCABULARY.values()) {
    if (!names) continue;
    const [one, other] = [names.one, names.other].map(respell);
    if (one !== names.one) Object.assign(labels, toLabels(name, { one, other }));
  }
  return labels;
}

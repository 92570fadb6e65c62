// The forms of a name: its pattern for each plural category, and for `divisor`.

export const mapForms = (forms, change) =>
  Object.fromEntries(Object.entries(forms).map(([form, pattern]) => [form, change(pattern, form)]));

export const sameForms = (a, b) => Object.keys(a).every((form) => a[form] === b[form]);

/** A prefix or a power on a name that follows its number, as the typesetter joins them. */
export function attach(affix, name) {
  const [, lead, words] = /^(\{0\} ?(?:\S+\xa0)?)(.+)/.exec(name) ?? [];
  if (!words) return undefined;
  const isJoined = /\p{L}\{0\}/u.test(affix);
  return (
    lead +
    affix.replace('{0}', isJoined ? words.replace(/^\p{Lu}(?=\p{Ll})/u, (c) => c.toLowerCase()) : words)
  );
}

/** Labels for the forms that differ from the one they fall back to. A unit's leading `{0} ` goes without saying. */
export function toLabels(key, forms, isUnit) {
  const fallbackOf = (form) => (form === 'divisor' && forms.one) || forms.other;
  return Object.fromEntries(
    Object.entries(forms)
      .filter(([form, pattern]) => form === 'other' || pattern !== fallbackOf(form))
      .map(([form, pattern]) => [`${key}-${form}`, isUnit ? pattern.replace(/^\{0\} /, '') : pattern]),
  );
}

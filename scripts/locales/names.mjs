// The long names of a pack, and the patterns that compose them.
import { derivationOf, isPlaceholder, pluralsOf, tidy, unitsOf, wordsOf } from './cldr.mjs';
import { attach, mapForms, sameForms, toLabels } from './forms.mjs';
import { AMERICAN, keysOf, partsOf, POWER_IDS, PREFIX_IDS, US_KEYS } from './ids.mjs';

/** Units that CLDR lacks but has the parts of. */
const QUOTIENTS = [
  ['bit', 'second'],
  ['byte', 'second'],
  ['revolution', 'minute'],
];

/** Languages that say “ton metric”. */
const NOUN_FIRST = /^(?:ar|ca|es|eu|fa|gl|he|it|km|ms|pt|ro|sq|vi)\b/;

/** Hebrew and Arabic words for “one”, which take the place of the digit. */
const ONE = / (?:אחד|אחת|واحدة?)$/;

/** The patterns of a unit or a power for each plural category, and for a divisor. */
function formsOf({ tag, divisorCase, particle }, id, patternFor) {
  const read = (plural, grammaticalCase) => {
    let pattern = tidy(patternFor(plural, grammaticalCase));
    if (!pattern || isPlaceholder(tag, id, pattern)) return undefined;
    // Digits are never dropped. A singular can follow its digit, but a dual already says “two”.
    if (!pattern.includes('{0}')) pattern = plural === 'one' ? `{0} ${pattern.replace(ONE, '')}` : undefined;
    return particle ? pattern?.replace(`{0} ${particle} `, `{0} ${particle}\xa0`) : pattern;
  };
  const other = read('other');
  if (!other) return undefined;
  const forms = Object.fromEntries(pluralsOf(tag).map((plural) => [plural, read(plural) ?? other]));
  return { ...forms, divisor: read('one', divisorCase) ?? forms.one ?? other };
}

/** A name that means a time as well would make “5 minutes” of 5′. It takes the language's word for an arc, or goes. */
function tellArcsFromTimes(names, { arc }) {
  for (const time of ['minute', 'second']) {
    const forms = names.get(`arc${time}`);
    const times = Object.values(names.get(time) ?? {}).map(wordsOf);
    if (!forms || !Object.values(forms).some((name) => times.includes(wordsOf(name)))) continue;
    if (arc)
      names.set(
        `arc${time}`,
        mapForms(forms, (name) => arc.replace('{0}', name)),
      );
    else names.delete(`arc${time}`);
  }
}

function unitNames(language, units) {
  const names = new Map();
  for (const [key, id] of keysOf(Object.keys(units), language)) {
    const forms = formsOf(
      language,
      id,
      (plural, grammaticalCase) =>
        units[id][grammaticalCase ? `${grammaticalCase}-count-${plural}` : `unitPattern-count-${plural}`],
    );
    if (!forms) continue;
    const isAmerican = AMERICAN.test(Object.values(forms).join());
    // With no adjective, the name of the short ton is what people call the tonne.
    if (key === 'shortton' && !isAmerican && !wordsOf(forms.other).includes(' ')) continue;
    names.set(isAmerican ? (US_KEYS[key] ?? key) : key, forms);
  }
  tellArcsFromTimes(names, language);
  const revise = (key, change) => names.has(key) && names.set(key, mapForms(names.get(key), change));
  // A few translations divide by the hour.
  revise('kilowatthour', (name) => name.replace('/', ' '));
  // Tied to the number, the adjective lets a prefix pass: “metric kiloton”, not “kilometric ton”.
  if (!NOUN_FIRST.test(language.tag))
    revise('tonne', (name) => name.replace(/(?<=\p{L}\P{Z}*) (?=\p{L}\S*$)/u, '\xa0'));
  for (const key of language.omit ?? []) names.delete(key);
  return names;
}

/** The patterns of `square` and `cubic`, and of each gender that changes them. */
function powerNames(language, units) {
  const genders = new Set(Object.values(units).flatMap(({ gender }) => gender ?? []));
  const names = new Map();
  for (const [word, id] of Object.entries(POWER_IDS)) {
    const inGender = (gender) =>
      formsOf(language, id, (plural, grammaticalCase) => {
        // An Arabic adjective is dual only beside a dual noun, which is never used after a digit.
        const count = plural === 'two' && language.tag === 'ar' ? 'other' : plural;
        const key = `count-${count}${grammaticalCase ? `-case-${grammaticalCase}` : ''}`;
        return (
          units[id][`compoundUnitPattern1-gender-${gender}-${key}`] ??
          units[id][`compoundUnitPattern1-${key}`]
        );
      });
    const plain = inGender();
    if (!plain) continue;
    names.set(word, plain);
    for (const gender of genders) {
      const forms = inGender(gender);
      if (forms && !sameForms(forms, plain)) names.set(`${word}-${gender}`, forms);
    }
  }
  return names;
}

function prefixPatterns({ tag, prefixes = (pattern) => pattern }, units) {
  const patterns = {};
  for (const [name, id] of Object.entries(PREFIX_IDS)) {
    const pattern = tidy(units[id].unitPrefixPattern);
    if (!isPlaceholder(tag, id, pattern) && prefixes(pattern)) patterns[`${name}-long`] = prefixes(pattern);
  }
  return patterns;
}

/** CLDR names only the kilowatt-hour. Without its prefix, the name serves Wh, MWh and the rest. */
function wattHour(kilowattHour, kilo) {
  if (!kilowattHour || !kilo) return undefined;
  const start = new RegExp(`^(\\{0\\} ?(?:\\S+\xa0)?)${wordsOf(kilo)} ?(.)`, 'u');
  if (!Object.values(kilowattHour).every((pattern) => start.test(pattern))) return undefined;
  const recase = (letter) => (/^\p{Lu}/u.test(kilo) ? letter.toUpperCase() : letter);
  return mapForms(kilowattHour, (name) => name.replace(start, (_, lead, letter) => lead + recase(letter)));
}

export function namesOf(language) {
  const { tag } = language;
  const units = unitsOf(tag, 'long');
  const short = unitsOf(tag, 'short');
  const divisorCase = language.divisorCase ?? derivationOf(tag, 'case', 'per')[1];
  const names = unitNames({ ...language, divisorCase }, units);
  const powers = powerNames({ ...language, divisorCase }, units);
  const labels = {
    ...prefixPatterns(language, units),
    'per-long': tidy(units.per.compoundUnitPattern),
    'times-long': tidy(units.times.compoundUnitPattern),
    ...(derivationOf(tag, 'plural', 'times')[0] === 'compound' && { 'times-plural': 'all' }),
    ...language.labels,
  };

  const plainPer = (key) => labels['per-long'].replace('{1}', wordsOf(names.get(key).divisor));
  for (const [key, id] of keysOf(Object.keys(units), language).filter(([key]) => names.has(key))) {
    const { gender, perUnitPattern } = units[id];
    const per = tidy(perUnitPattern);
    const isSymbol = per?.includes('/') && perUnitPattern === short[id]?.perUnitPattern;
    // One of Uzbek's has no word for “per”.
    const isName = per && Object.values(names.get(key)).includes(per);
    if (per && !isSymbol && !isName && !isPlaceholder(tag, id, per) && per !== plainPer(key))
      labels[`${key}-per`] = per;
    const hasAgreement = powers.has(`square-${gender}`) || powers.has(`cubic-${gender}`);
    if (hasAgreement && !partsOf(key)) labels[`${key}-gender`] = gender;
  }

  const watthour = wattHour(names.get('kilowatthour'), labels['kilo-long']);
  if (watthour) names.set('watthour', watthour);
  for (const [over, under] of QUOTIENTS) {
    // A prefix joins the words after the number, so those must be the unit's.
    if (!names.get(over)?.other.startsWith('{0}') || !names.has(under)) continue;
    const per = labels[`${under}-per`] ?? plainPer(under);
    names.set(
      `${over}per${under}`,
      mapForms(names.get(over), (name) => per.replace('{0}', name)),
    );
  }

  // What composes anyway is left out, so that a page's name for the meter holds for the kilometer too.
  const composes = (key, forms) => {
    const [affix, rest] = partsOf(key) ?? [];
    if (!names.has(rest)) return false;
    const gender = labels[`${partsOf(rest)?.[1] ?? rest}-gender`];
    const power = powers.get(`${affix}-${gender}`) ?? powers.get(affix);
    const patternFor = (form) => power?.[form] ?? labels[`${affix}-long`] ?? '';
    return sameForms(
      forms,
      mapForms(names.get(rest), (name, form) => attach(patternFor(form), name)),
    );
  };
  for (const [key, forms] of [...powers, ...names]) {
    if (!composes(key, forms)) Object.assign(labels, toLabels(key, forms, !powers.has(key)));
  }
  return labels;
}

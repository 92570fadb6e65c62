// What a program gives in place of `lang`, <units-labels> and <units-register>.
import type { Diagnostic } from '../support/diagnostic.js';
import { asText, invalidSetting, isRecord, wrongType } from '../support/wrong-types.js';
import type { LabelSet } from '../language/labels.js';
import { normalizeTag } from '../support/locale.js';
import { CATEGORIES, type Category, type Registration } from '../vocabulary/index.js';

const REGISTRATION = '{ category, keywords, symbols, equals }';

export function checkString(name: string, given: unknown, problems: Diagnostic[]): string | undefined {
  if (typeof given === 'string') return given;
  if (given !== null && given !== undefined) problems.push(wrongType(name, given, 'a string'));
  return undefined;
}

export function checkSource(name: string, given: unknown, problems: Diagnostic[]): string {
  const text = asText(given);
  if (text === undefined) problems.push(wrongType(name, given, 'a string or a number'));
  return text ?? '';
}

export function checkCategory(given: unknown, problems: Diagnostic[]): Category | undefined {
  const category = CATEGORIES.find((name) => name === given);
  if (category) return category;
  const text = asText(given);
  const cure = CATEGORIES.join(', ');
  problems.push(
    text ? invalidSetting(`“${text}” is not a category`, `use ${cure}`) : wrongType('category', given, cure),
  );
  return undefined;
}

export function checkRegistration(given: unknown, problems: Diagnostic[]): Registration | undefined {
  if (!isRecord(given)) {
    problems.push(wrongType('an item of keywords', given, REGISTRATION));
    return undefined;
  }
  const category = checkCategory(given.category, problems);
  const keywords = checkString('keywords', given.keywords, problems);
  const symbols = checkString('symbols', given.symbols, problems);
  const equals = checkString('equals', given.equals, problems);
  return category ? { category, keywords, symbols, equals } : undefined;
}

export function checkRegistrations(given: unknown, problems: Diagnostic[]): Registration[] {
  const list = given ?? [];
  if (Array.isArray(list)) return list.flatMap((item) => checkRegistration(item, problems) ?? []);
  problems.push(wrongType('keywords', given, `a list of ${REGISTRATION}`));
  return [];
}

function checkLabelSet(entries: [string, unknown][], problems: Diagnostic[]): LabelSet {
  const valid = entries.filter(
    (entry): entry is [string, string] => checkString(entry[0], entry[1], problems) !== undefined,
  );
  return Object.fromEntries(valid);
}

/** The label sets by normalized name, with the base labels under the empty one. */
export function checkLabels(given: unknown, problems: Diagnostic[]): Map<string, LabelSet> {
  const labels = given ?? {};
  if (!isRecord(labels)) {
    problems.push(wrongType('labels', given, 'an object of labels by their internal names'));
    return new Map();
  }
  const entries = Object.entries(labels);
  const base = entries.filter(([, value]) => !isRecord(value));
  const sets = new Map([['', checkLabelSet(base, problems)]]);
  for (const [name, set] of entries) {
    if (!isRecord(set)) continue;
    const tag = normalizeTag(name);
    sets.set(tag, { ...sets.get(tag), ...checkLabelSet(Object.entries(set), problems) });
  }
  return sets;
}

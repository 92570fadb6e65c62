// What the core says of a setting that only an extra can follow.
import type { Context } from '../context.js';
import { attributeOf, type SettingName } from '../settings/declarations.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { isEnglish } from '../support/locale.js';
import { invalidSetting } from '../support/wrong-types.js';

const OF_CONVERSION: SettingName[] = ['to', 'system', 'subject', 'step', 'via', 'conversion', 'temperature'];

/** For anything that the core leaves out. */
export const needsWhole = (what: string): Diagnostic =>
  invalidSetting(`${what} needs more than the core`, {
    text: 'load unit-text.js, or import unit-text or unit-text/engine',
    needs: 'script',
  });

export function checkExtras(
  { extras, settings, sourceLanguage }: Context,
  digitsOnly: boolean,
): Diagnostic[] {
  const lacksConversion = !extras.converterFor && !digitsOnly;
  const unserved = lacksConversion
    ? OF_CONVERSION.filter((name) => (settings[name] ?? 'none') !== 'none')
    : [];
  if (sourceLanguage && !sourceLanguage.translate && !isEnglish(sourceLanguage.tag))
    unserved.push('sourceLang');
  return unserved.map((name) => needsWhole(`${attributeOf(name)}="${settings[name]}"`));
}

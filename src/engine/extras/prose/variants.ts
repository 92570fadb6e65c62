// Prose has no rules of conversion. It asks the engine again, under other settings.
import type { Context } from '../../context.js';
import type { ValidSettings } from '../../settings/declarations.js';
import { Caches } from '../../support/memoize.js';
import { SUBJECTS } from '../preferences/subjects/index.js';

const variants = new Caches<Context>();

export function varied(context: Context, changes: ValidSettings, more?: Partial<Context>): Context {
  const key = JSON.stringify([Object.keys(changes), changes]);
  return (
    variants.get(context, key) ??
    variants.set(context, key, { ...context, ...more, settings: { ...context.settings, ...changes } })
  );
}

export const unconverted = (context: Context): Context =>
  varied(context, { to: undefined, system: undefined, step: undefined, via: undefined });

/** Gives a size to `350F` and to a cup of no stated country. That is near enough to compare by, and is never shown. */
export function lenient(context: Context): Context {
  const { subject = 'everyday', sourceLang = 'en' } = context.settings;
  const region = /^en\b/.test(sourceLang) ? 'US' : context.region;
  return varied(
    unconverted(context),
    { subject, temperature: undefined },
    { subject: SUBJECTS[subject], region },
  );
}

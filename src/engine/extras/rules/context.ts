// What the rules and the place of a quantity do to its context.
import type { Context } from '../../context.js';
import { applySettings, type ValidSettings } from '../../settings/declarations.js';
import { Caches } from '../../support/memoize.js';
import type { Circumstances, ContextInText } from '../conversion/circumstances.js';
import { like, type Subject } from '../preferences/records.js';
import { subjectOf } from '../preferences/subjects/index.js';
import { isOverruledBy } from './meanings.js';
import type { Ruling } from './ruling.js';

/** What its text says of a quantity. A mention is one. */
interface Situation extends Pick<Circumstances, 'isHedged' | 'isInBrackets' | 'showsResultAlone'> {
  ruling?: Ruling;
}

/** A quantity's own settings come before those of the page's rule, and those before the subject's. */
function settingsUnder({ thing, rule }: Ruling, { settings, own }: Context): ValidSettings {
  // A subject knows what is usual, and the page knows better: its `to` and its `via` stand.
  const { system = settings.system, via } = thing?.settings ?? {};
  const asksForResult = rule?.settings.to ?? rule?.settings.via;
  const result = { ...settings, system: asksForResult ? settings.system : system, via: settings.via ?? via };
  applySettings(result, { ...rule?.settings, to: undefined }, []);
  applySettings(result, Object.fromEntries(own.map((name) => [name, settings[name]])), []);
  return result;
}

function placed(context: Context, brings: Subject | undefined, circumstances: Circumstances): ContextInText {
  const subject = subjectOf(context);
  const variants = new WeakMap<Context, Context>();
  return {
    ...context,
    subject: subject && brings ? like(subject, brings) : subject,
    circumstances,
    with(changes) {
      const variant = context.with(changes);
      if (!variants.has(variant)) variants.set(variant, placed(variant, brings, circumstances));
      return variants.get(variant)!;
    },
  };
}

function derive({ ruling = {}, ...manner }: Situation, context: Context): Context {
  const { rule } = ruling;
  const to = context.own.includes('to') ? context.settings.to : rule?.settings.to;
  const thing = ruling.thing && to && isOverruledBy(to, ruling.thing, context) ? undefined : ruling.thing;
  const settings = settingsUnder({ thing, rule }, context);
  const ruled = context.with({ to: undefined, places: undefined, figures: undefined, ...settings });
  return placed(ruled, thing?.brings, {
    ...manner,
    ruleTargets: context.own.includes('to') ? undefined : rule?.settings.to,
    hasRuleVia: rule?.settings.via !== undefined || settings.via !== context.settings.via,
  });
}

const derived = new Caches<Context>();

/** The context to typeset or measure a quantity in. */
export function contextUnder(
  { ruling, isHedged, isInBrackets, showsResultAlone }: Situation,
  context: Context,
): Context {
  if (!ruling && !isHedged && !isInBrackets && !showsResultAlone) return context;
  const situation = { ruling, isHedged, isInBrackets, showsResultAlone };
  const key = JSON.stringify(situation);
  return derived.get(context, key) ?? derived.set(context, key, derive(situation, context));
}

import type { Context } from '../../../context.js';
import type { SystemName } from '../../../settings/declarations.js';
import type { Factor } from '../../../quantity/model.js';
import type { Diagnostic, Explanation } from '../../../support/diagnostic.js';
import { invalidValue } from '../../../support/wrong-types.js';
import type { Scale } from '../../preferences/scales.js';
import type { Circumstances, ContextInText } from '../circumstances.js';
import { possibleUnitsOf, type Definitions, type PossibleUnits } from '../measure/possible-units.js';
import { readStep, type Step } from '../measure/step.js';
import { refusalFrom } from '../refusal.js';
import { definitionsOf } from '../source/definitions.js';
import { meaningsThatFit, readTargets, type TypedTarget } from './named.js';
import { leadsTo, readVia, type Via } from './via.js';

/** What the settings ask of conversion. */
export interface Request {
  context: Context;
  definitions: Definitions;
  circumstances: Circumstances;
  targets: TypedTarget[];
  /** Those of a rule, which come first where they are of the system. */
  ruleTargets: TypedTarget[];
  system?: SystemName | 'other';
  /** The reader's own, which wins over that of the system. */
  scale?: Scale;
  step?: Step;
  via?: Via;
  /** The target that has to fit, because it or `via` is set on the quantity itself. */
  required?: TypedTarget;
  /** The evidence of a `to` on the quantity itself. */
  fitsOwnTarget?: (unit: Factor[]) => boolean;
  /** About settings that are not valid. */
  diagnostics: Diagnostic[];
}

export const fitsDirectly = ({ units }: PossibleUnits, target: TypedTarget): boolean =>
  units.some((unit) => meaningsThatFit(unit, target).length > 0);

/** Whether a unit fits any target, as it is or through `via`. */
export const reachesTarget = (source: PossibleUnits, { targets, via }: Request): boolean =>
  targets.some(
    (target) => fitsDirectly(source, target) || (via !== undefined && leadsTo(source, via, target)),
  );

function readRequest(context: ContextInText): Request {
  const { settings, reader, own, circumstances = {} } = context;
  const definitions = definitionsOf(context);
  const request: Request = {
    context,
    definitions,
    circumstances,
    targets: [],
    ruleTargets: [],
    diagnostics: [],
  };
  const report = (name: string, text: string, { reason, cures }: Omit<Explanation, 'cause'>): void => {
    request.diagnostics.push(invalidValue(name, text, { reason, cures }));
  };

  if (settings.step !== undefined) {
    request.step = readStep(settings.step);
    if (!request.step)
      report('step', settings.step, { cures: ['use a number or a fraction above zero, such as 10 or 1/16'] });
  }
  try {
    request.via = settings.via === undefined ? undefined : readVia(settings.via, context, definitions);
  } catch (error) {
    report('via', settings.via!, refusalFrom(error));
  }
  // Without them, the result would not be the one that was asked for.
  if (request.diagnostics.length > 0) return request;

  const system = settings.system === 'reader' ? reader?.system : settings.system;
  request.system = system === 'none' ? undefined : system;
  if (settings.system === 'reader') request.scale = reader?.scale;
  // A reader who wants it as written keeps only what a quantity itself asks for.
  const to =
    settings.system === 'reader' && system === 'none' && !own.includes('to') ? '' : (settings.to ?? '');
  const typed = readTargets(to, context, definitions);
  for (const target of typed) {
    if (target.meanings.length > 0) request.targets.push(target);
    else report('to', target.text, target.doubt!);
  }
  // The rule itself reports one that is not valid.
  request.ruleTargets = readTargets(circumstances.ruleTargets ?? '', context, definitions);
  const isOwn = request.targets.length > 0 && own.includes('to');
  if ((isOwn && typed.length === 1) || (request.via && own.includes('via')))
    request.required = request.targets[0];
  if (isOwn) request.fitsOwnTarget = (unit) => reachesTarget(possibleUnitsOf(unit, definitions), request);
  return request;
}

const requests = new WeakMap<Context, Request>();

/** Nothing where no setting is about conversion. The settings of a context are read once. */
export function requestOf(context: ContextInText): Request | undefined {
  const { to, system, step, via } = context.settings;
  if ((to ?? system ?? step ?? via) === undefined && !context.circumstances?.showsResultAlone)
    return undefined;
  if (!requests.has(context)) requests.set(context, readRequest(context));
  return requests.get(context);
}

// A mention is typeset as its source would be, but for what its sentence has said of it.
import type { Context } from '../../context.js';
import { toText } from '../../output/text.js';
import { measureSource, runPipeline } from '../../pipeline/stages.js';
import { diagnose, type Explanation } from '../../support/diagnostic.js';
import { addDiagnostics, type TypesetResult } from '../../typeset/result.js';
import { branch, leaf } from '../../typeset/tree.js';
import { contextUnder } from '../rules/index.js';
import type { Mention, Sense, Twin } from './mention.js';

const DOUBTS: Partial<Record<Sense, Omit<Explanation, 'cause'>>> = {
  unsure: {
    reason: 'it may be a change of temperature',
    cures: [{ text: 'set temperature to difference or absolute', needs: 'temperature' }],
  },
  signless: { reason: 'its sign stands outside it', cures: ['write the minus inside'] },
};

const senseIn = ({ sense }: Mention, { settings }: Context): Sense =>
  settings.temperature ? 'reading' : sense;

const unconverted = (context: Context): Context =>
  context.with({ to: undefined, system: undefined, step: undefined, via: undefined });

const asChange = (context: Context): Context => context.with({ temperature: 'difference' });

const areAlike = (a: TypesetResult, b: TypesetResult): boolean =>
  toText(a) === toText(b) && a.diagnostics.length === b.diagnostics.length;

/**
 * Conversion knows which pairs need nothing more, from sources such as `27 km (17 mi)`. Where the page asks for a
 * third unit, the first of the two gets it.
 */
function needsNoMore({ pair, isEarlier }: Twin, context: Context): boolean {
  const asked = [context];
  if (isEarlier && !context.own.includes('to')) asked.push(context.with({ to: undefined, system: 'other' }));
  const asWritten = runPipeline(pair, unconverted(context), false);
  return asked.some((each) => areAlike(runPipeline(pair, each, false), asWritten));
}

function typesetWhole(mention: Mention, context: Context): TypesetResult {
  const { source, twins } = mention;
  const typeset = (under: Context): TypesetResult => runPipeline(source, under, false);
  const { to, system } = context.settings;
  if (to === undefined && system === undefined) return typeset(context);
  if (twins.some((twin) => needsNoMore(twin, context))) return typeset(unconverted(context));
  const sense = senseIn(mention, context);
  if (sense === 'reading') return typeset(context);
  const change = typeset(asChange(context));
  const doubt = DOUBTS[sense];
  if (!doubt || toText(change) === toText(typeset(context))) return change;
  const cause = `“${source.trim()}” is not converted`;
  return addDiagnostics(typeset(unconverted(context)), [
    diagnose('not-converted', { ...doubt, cause }, { start: 0, end: source.length }),
  ]);
}

/** Where the mark goes `after` the author's words, this is the result alone, or nothing. */
export function typesetMention(mention: Mention, context: Context): TypesetResult {
  const showsResultAlone = mention.mark === 'after';
  const result = typesetWhole(mention, contextUnder({ ...mention, showsResultAlone }, context));
  const [first, ...rest] = result.tree;
  if (!showsResultAlone || !first) return result;
  return { ...result, tree: [branch('result', [leaf('break', ' '), ...(first.children ?? [])]), ...rest] };
}

/** As `toNumber`, but a change of temperature counts as one, and one that may be either has no value. */
export function valueOfMention(mention: Mention, around: Context, unit = ''): number {
  const context = contextUnder(mention, around);
  const valueIn = (under: Context): number => measureSource(mention.source, under)(unit.trim());
  const sense = senseIn(mention, context);
  if (sense === 'reading') return valueIn(context);
  const change = valueIn(asChange(context));
  return sense === 'change' || change === valueIn(context) ? change : NaN;
}

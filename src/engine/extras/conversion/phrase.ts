import { isQuantity, type Phrase, type Quantity } from '../../quantity/model.js';
import { hasJoint } from '../../quantity/series.js';
import type { Reading } from '../../read/index.js';
import { diagnose, type Cure, type Diagnostic, type Explanation } from '../../support/diagnostic.js';
import { explainMisfit, UNLIKE } from './measure/fit.js';
import { refusalFrom } from './refusal.js';
import { writeResult } from './result/quantities.js';
import { checkSides } from './source/amounts.js';
import { groupsOf, sourcesOf, unitsOf, type Group } from './source/groups.js';
import { choose } from './target/choose.js';
import { withoutConverted } from './target/given.js';
import { reachesTarget, type Request } from './target/request.js';

const ROUND_BRACKETS = { open: '(', close: ')' };
const SQUARE_BRACKETS = { open: '[', close: ']' };

function isInBrackets({ start }: Group, phrase: Phrase): boolean {
  const count = (bracket: string): number =>
    phrase.slice(0, start).filter((part) => !isQuantity(part) && part.prose === bracket).length;
  return count('(') > count(')');
}

const asResult = (parts: Phrase): Phrase => parts.map((part) => ({ ...part, isResult: true }));

/** The source and its result in the order of the setting `conversion`. The first takes the source's place. */
function arrange(group: Group, result: Quantity[], phrase: Phrase, request: Request): Phrase {
  const source = phrase.slice(group.start, group.end) as Quantity[];
  const { joint, spaced } = source[0]!;
  const { conversion = 'after' } = request.context.settings;
  const inPlace = (leading: Quantity[]): Phrase => leading.with(0, { ...leading[0]!, joint, spaced });
  const aside = (following: Quantity[]): Phrase => {
    const isNested =
      request.circumstances.isInBrackets ||
      isInBrackets(group, phrase) ||
      following.some((quantity) => hasJoint(quantity, '('));
    const { open, close } = isNested ? SQUARE_BRACKETS : ROUND_BRACKETS;
    const inside = following.with(0, { ...following[0]!, joint: undefined, spaced: false });
    return [{ prose: open, spaced: true }, ...inside, { prose: close }];
  };
  if (request.circumstances.showsResultAlone) return asResult(aside(result));
  if (conversion === 'only') return asResult(inPlace(result));
  return conversion === 'after'
    ? [...inPlace(source), ...asResult(aside(result))]
    : [...asResult(inPlace(result)), ...aside(source)];
}

function aboutGroup(
  { quantities }: Group,
  source: string,
  code: Diagnostic['code'],
  { cause, reason, cures }: Explanation,
): Diagnostic {
  const start = quantities[0]!.span?.start ?? 0;
  const end = quantities.at(-1)!.span?.end ?? source.length;
  return diagnose(
    code,
    { cause: `“${source.slice(start, end).trim()}” ${cause}`, reason, cures },
    { start, end },
  );
}

function reportMisfit(groups: Group[], source: string, request: Request): Diagnostic[] {
  const { required, via } = request;
  const [first] = groups;
  if (
    !required ||
    !first ||
    first.doubt ||
    groups.flatMap(sourcesOf).some((each) => reachesTarget(each, request))
  )
    return [];
  const [unit] = unitsOf(first);
  const reason = unit ? explainMisfit(unit, required.meanings[0]![0]!) : 'it has no unit';
  const way = via ? ` via “${via.text}”` : '';
  const cause = `cannot be converted to “${required.text}”${way}`;
  const cures: (Cure | string)[] = ['change its unit or the target'];
  if (reason === UNLIKE && !via) cures.push({ text: 'link the two with via', needs: 'via' });
  return [aboutGroup(first, source, 'not-converted', { cause, reason, cures })];
}

/** The converted quantities, or nothing if none are called for. It throws a `Refusal` where they are not sure. */
function convertGroup(group: Group, request: Request): Quantity[] | undefined {
  const choice = choose(group, request);
  if (!choice) return undefined;
  if (group.doubt) throw group.doubt;
  checkSides(choice.amounts);
  return writeResult(choice, request);
}

/** Puts the conversions into the phrase. What is not sure stays as it is, and is reported. */
export function convertPhrase(
  source: string,
  { phrase, isSure }: Reading,
  request: Request,
): { phrase: Phrase; diagnostics: Diagnostic[] } {
  const sourceBetween = (start: number, end?: number): Phrase =>
    request.circumstances.showsResultAlone ? [] : phrase.slice(start, end);
  // The reader has said what it doubts.
  if (!isSure) return { phrase: sourceBetween(0), diagnostics: [] };
  const groups = groupsOf(phrase, request.context, request.definitions);
  const converted: Phrase = [];
  const refusals: Diagnostic[] = [];
  let copied = 0;
  for (const group of withoutConverted(groups, phrase, request)) {
    try {
      const result = convertGroup(group, request);
      if (!result) continue;
      converted.push(...sourceBetween(copied, group.start), ...arrange(group, result, phrase, request));
      copied = group.end;
    } catch (error) {
      const { code, reason, cures } = refusalFrom(error);
      refusals.push(aboutGroup(group, source, code, { cause: 'is not converted', reason, cures }));
    }
  }
  const diagnostics = refusals.length > 0 ? refusals : reportMisfit(groups, source, request);
  return { phrase: [...converted, ...sourceBetween(copied)], diagnostics };
}

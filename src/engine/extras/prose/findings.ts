// Which stretches of a text are quantities.
import type { Context } from '../../context.js';
import { factorsIn, isQuantity, type Span } from '../../quantity/model.js';
import { read } from '../../read/index.js';
import { subjectOf } from '../preferences/subjects/index.js';
import { contextUnder, rulingFor, skips, type Ruling } from '../rules/index.js';
import { findCommands } from '../tex/syntax.js';
import { Candidate } from './candidate.js';
import { passagesIn } from './grammar/passage.js';
import { shapesIn } from './grammar/shapes.js';
import { isLookalike } from './lookalikes/index.js';
import type { Mention, ScanOptions } from './mention.js';
import { BRACKETS, REACH, type Site } from './neighbours.js';
import { any, match, maybe, upTo, type Pattern } from './patterns.js';
import { isSafe } from './safe.js';
import { isReadable, siteOf, siteOfSource } from './sites.js';
import { wordsOf } from './words/index.js';

/** A site, with what is to become of it. One with no `mark` is only a neighbour to the others. */
export interface Finding extends Site {
  mark?: Mention['mark'];
  /** Where a known quantity is, if its site takes in the rest of its range. */
  span?: Span;
  ruling?: Ruling;
}

/** A text that is being scanned. `typed` still has its formulas. */
export interface Scanned extends ScanOptions {
  text: string;
  typed: string;
  context: Context;
}

const PRICE: Pattern = (w) => upTo(8) + w.money;
const LENGTH: Pattern = (w) => upTo(8) + w.lengths;
const MEASURE: Pattern = (w) => upTo(8) + any(w.lengths, w.weights, w.heat, w.measured);
const NAMES_UNIT: Pattern = (w) => MEASURE(w) + maybe(w.givenIn);

function* candidatesIn(text: string, context: Context, label?: string): Generator<Candidate> {
  for (const passage of passagesIn(text, wordsOf(context), context)) {
    for (const shape of shapesIn(passage)) yield new Candidate(shape, passage, label);
  }
}

function rulingAt({ start, end, source }: Site, { text, label, context }: Scanned): Ruling | undefined {
  const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
  return rulingFor({ before, typed: text.slice(start, end), source, after, label }, context);
}

/** Whether an element that held just this text would have no doubt about it. */
function readsClean(source: string, context: Context): boolean {
  if (!isReadable(source)) return false;
  const { phrase, diagnostics, isSure } = read(source, context);
  return (
    isSure &&
    diagnostics.length === 0 &&
    phrase.every((part) => isQuantity(part) && !factorsIn(part.unit).some(({ ambiguity }) => ambiguity))
  );
}

function judge(candidate: Candidate, site: Site, mark: Mention['mark'], scanned: Scanned): Finding {
  const vouchable = subjectOf(scanned.context)?.things?.flatMap(({ brings }) => brings?.prose ?? []);
  if (!isSafe(candidate, vouchable)) return site;
  const ruling = rulingAt(site, scanned);
  const isFound =
    !skips(ruling) &&
    isSafe(candidate, ruling?.thing?.brings?.prose) &&
    !isLookalike(candidate) &&
    readsClean(site.source, contextUnder({ ruling }, scanned.context));
  return isFound ? { ...site, mark, ruling } : site;
}

/** What may be the units of a label: what is in its brackets, and the end of “Weight in kg”. */
function unitsIn(label: string, context: Context): string[] {
  const named = label.split('\n').flatMap((line) => {
    const lead = match(NAMES_UNIT, 'after', line, wordsOf(context));
    return lead ? line.slice(lead.length).trim() : [];
  });
  return [...Array.from(label.matchAll(BRACKETS), ([, inside]) => inside!), ...named].map((unit) =>
    unit.replace(/\.$/, ''),
  );
}

/** A number alone takes the unit of its label: 240 under “Range (mi)”. */
function findUnderLabel(scanned: Scanned): Finding[] {
  const { text, label = '', context } = scanned;
  const number = text.trim();
  if (!/^([^\p{L}]|x)*[\d¼-¾⅐-⅞]$/u.test(number)) return [];
  const span = { start: text.indexOf(number), end: text.trimEnd().length };
  return unitsIn(label, context).flatMap((unit) => {
    // Set solid, a letter has to show that it is no million.
    const [candidate] = /^\d/.test(unit)
      ? []
      : candidatesIn(number + unit, context, label.replace(BRACKETS, ''));
    if (candidate?.typed !== number + unit || candidate.sides.has('before', PRICE)) return [];
    // The L of “Losses (L)” is no liter, nor is that of “Length (L)”.
    if (unit.length === 1 && !candidate.sides.has('before', MEASURE)) return [];
    if (candidate.words.lists.sides.includes(unit) && candidate.sides.has('before', LENGTH)) return [];
    return judge(candidate, { ...siteOf(candidate), ...span, source: `${number} ${unit}` }, 'after', scanned);
  });
}

/** The quantities whose extent the scan is given: those marked by hand, and TeX's commands. */
function findGiven(scanned: Scanned): Finding[] {
  const { text, typed, known = [], isKnownOnly, context } = scanned;
  const given = (span: Span, mark: Mention['mark']): Finding => {
    const site = siteOfSource(typed, span, context);
    return { ...site, mark, ruling: rulingAt(site, scanned) };
  };
  const overlapping = overlapFinder(known);
  const commands = (isKnownOnly ? [] : findCommands(text)).filter((span) => overlapping(span).length === 0);
  return inOrder([
    ...known.map((span) => given(span, 'known')),
    ...commands.map((span) => given(span, 'around')).filter(({ ruling }) => !skips(ruling)),
  ]);
}

const inOrder = (findings: Finding[]): Finding[] => findings.sort((a, b) => a.start - b.start);

/** Gives those of the spans that overlap each of some others. Both must be in order. */
function overlapFinder<Given extends Span>(spans: readonly Given[]): (span: Span) => Given[] {
  let first = 0;
  return ({ start, end }) => {
    while (first < spans.length && spans[first]!.end <= start) first++;
    let last = first;
    while (last < spans.length && spans[last]!.start < end) last++;
    return spans.slice(first, last);
  };
}

/** What is left of a candidate that is marked by hand in part, as neighbours: `180 °C / 356 °F`, `3 to 6 miles`. */
function restOf(candidate: Candidate, given: Finding[]): Site[] {
  const [only] = given as [Finding];
  if (
    candidate.parts.length === 1 &&
    given.length === 1 &&
    candidate.start < only.start &&
    candidate.end === only.end
  ) {
    const { start, ends } = siteOf(candidate);
    Object.assign(only, { span: { start: only.start, end: only.end }, start, ends });
    return [];
  }
  const overlapping = overlapFinder(given);
  return candidate.parts
    .map((part) => siteOf(candidate, [part]))
    .filter((site) => overlapping(site).length === 0);
}

export function findingsIn(scanned: Scanned): Finding[] {
  const { text, context, label, isKnownOnly } = scanned;
  const given = findGiven(scanned);
  const overlapping = overlapFinder(given);
  const found = Array.from(candidatesIn(text, context, label), (candidate): Finding[] => {
    const marked = overlapping(candidate);
    if (marked.length > 0) return restOf(candidate, marked);
    const site = siteOf(candidate);
    return [
      isKnownOnly
        ? site
        : judge(candidate, site, site.source === candidate.typed ? 'around' : 'after', scanned),
    ];
  }).flat();
  const findings = inOrder([...given, ...found]);
  return findings.length > 0 || isKnownOnly
    ? findings
    : findUnderLabel(scanned)
        .filter(({ mark }) => mark)
        .slice(0, 1);
}

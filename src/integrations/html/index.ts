import { toText, type DiagnosticCode } from '../../engine/index.js';
import { memoize } from '../../engine/internal.js';
import { search, staticPage } from '../../page/extras/marking/static.js';
import { createPrerenderer, type Assumptions } from '../../page/extras/prerender.js';
import { withFinders, type AddedFinder } from '../finders.js';
import { editForMark, editsFor } from './edits.js';
import { decode } from './encoding.js';
import { insertMarks, spellingOf } from './marking.js';
import { adapt, locationOf, parsePage, type HtmlNode } from './parse.js';
import { passagesIn, type Passage } from './passages.js';
import { createPlaceFinder, type Place } from './places.js';

/** A diagnostic, at the start of its element. */
export interface Finding extends Place {
  code: DiagnosticCode;
  message: string;
}

/** A quantity that `<units-find>` marks, as it is typed and as it is shown. */
export interface Marked extends Place {
  source: string;
  text: string;
}

/** A valid selector of the page. One that matches nothing here is a fault only if that holds for the whole site. */
export interface UsedSelector {
  selector: string;
  unmatched?: Finding;
}

export interface ExamineOptions extends Assumptions {
  /** For a page that has no finder of its own. */
  finder?: AddedFinder;
}

export interface Examined {
  quantities: number;
  findings: Finding[];
  marks: Marked[];
  selectors: UsedSelector[];
  /** It has no `<units-find>`, and was read as if it were all in one. */
  isSearchedWhole: boolean;
  /** The names of its scripts that could be language packs: `de` for `locales/de.js`. */
  packs: string[];
  passages: () => Iterable<Passage>;
  /** The pre-rendered file. */
  render: () => Buffer;
}

const OUR_START_TAG = /<(units?|digit)-|<script\s[^<]*\bdata-/i;
const PACK_SCRIPT = /<script\s[^<>]*\blocales\/([\w-]+)\.js/gi;

const prerendererFor = memoize((json) => createPrerenderer(JSON.parse(json) as Assumptions));

function examineOnce(bytes: Buffer, { finder, ...assumptions }: ExamineOptions): Examined {
  const prerenderer = prerendererFor(JSON.stringify(assumptions));
  const { text, write } = decode(bytes);
  if (!finder && !OUR_START_TAG.test(text)) {
    return {
      quantities: 0,
      findings: [],
      marks: [],
      selectors: [],
      isSearchedWhole: false,
      packs: [],
      passages: () => [],
      render: () => bytes,
    };
  }

  const root = parsePage(text);
  const finders = withFinders<HtmlNode>(adapt(text), root, (hasFinder) => (hasFinder ? undefined : finder));
  const { tree, hasFinder, added } = finders;
  const isSearchedWhole = added !== undefined && !finder?.for;
  const found =
    hasFinder || added ? [...search<HtmlNode>(staticPage(tree, prerenderer.scopesOf(tree, root)), root)] : [];
  const inserted = insertMarks(tree, found, text);
  const outcomes = prerenderer.outcomesOf<HtmlNode>(tree, root, inserted);

  const placeAt = createPlaceFinder(text);
  const placeOf = (element: HtmlNode): Place =>
    placeAt(inserted.get(element)?.stretch.start ?? locationOf(element)?.startOffset ?? 0);
  const findings = outcomes.flatMap(({ element, diagnostics }) =>
    diagnostics.map(({ code, message }) => ({ ...placeOf(element), code, message })),
  );
  const selectors: UsedSelector[] = [];
  for (const { element, selector, state, diagnostic } of finders.selectors) {
    const finding = diagnostic && { ...placeOf(element), code: diagnostic.code, message: diagnostic.message };
    if (state === 'invalid') findings.push(finding!);
    else selectors.push({ selector, unmatched: finding });
  }
  const marks = outcomes.flatMap(({ element, rendering }) => {
    const mark = inserted.get(element);
    if (!mark || !rendering) return [];
    const shown = `${mark.kind === 'result' ? mark.typed : ''}${toText(rendering.result)}`;
    return [{ ...placeOf(element), source: spellingOf(tree, mark), text: shown }];
  });
  const render = (): Buffer => {
    const edits = outcomes.flatMap(({ element, rendering }) => {
      if (!rendering) return [];
      const stretch = inserted.get(element)?.stretch;
      return stretch ? editForMark(stretch, rendering) : editsFor(element, rendering, text);
    });
    return edits.length > 0 ? write(edits) : bytes;
  };
  const passages = (): Iterable<Passage> => {
    const results = new Map(
      outcomes.flatMap(({ element, rendering }) => (rendering ? [[element, rendering.result]] : [])),
    );
    const page = staticPage(tree, prerenderer.scopesOf(tree, root));
    return passagesIn<HtmlNode>({ ...page, results, withRule: prerenderer.withRuleIn(tree, root) }, root);
  };
  const quantities = outcomes.filter(({ element }) => tree.roleOf(element) === 'quantity').length;
  const packs = Array.from(text.matchAll(PACK_SCRIPT), (match) => match[1]!);
  return { quantities, findings, marks, selectors, isSearchedWhole, packs, passages, render };
}

/**
 * Typesets the quantities of an HTML file, with those that `<units-find>` marks. It throws if the file's encoding
 * cannot be read, or its nesting is too deep.
 */
export function examine(bytes: Buffer, options: ExamineOptions = {}): Examined {
  const examined = examineOnce(bytes, options);
  if (!examined.findings.some(({ code }) => code === 'unclosed-tag')) return examined;
  // Emphasis that began in one quantity can cut the next one short, and is gone once the first is rendered.
  // Text that a quantity had swallowed is searched once it is released.
  return { ...examined, render: () => examineOnce(examined.render(), options).render() };
}

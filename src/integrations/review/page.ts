// The review as one page, which runs no script and loads nothing.
import { attributeOf, type ValidSettings } from '../../engine/internal.js';
import type { Example, Group } from './groups.js';
import { Markup, markup } from './markup.js';
import type { Fate, Sighting } from './sightings.js';
import { STYLES } from './styles.js';
import { isPartlyNamed, settingsThatFind, suggestionsFor, type Suggestion } from './suggestions.js';
import { sentenceAround } from './words.js';

export interface Review {
  groups: Group[];
  pages: number;
  /** The options that it was made with, as they would be typed. */
  options: string[];
  /** What went wrong with the run as a whole. */
  notices: string[];
  /** Nothing for a page that is no file. */
  linkTo(path: string): string | undefined;
}

/** How a review opens, and so how one is told from a page of the site. */
export const OPENING = '<!doctype html>\n<!-- A review by unit-text find. -->\n';

interface Section {
  heading: string;
  advice: string;
  /** How many groups are shown before the rest is folded away. */
  shownGroups: number;
}

const SECTIONS: Record<Fate, Section> = {
  refused: {
    heading: 'Not converted',
    advice: 'Readers get these as you wrote them, though they ask for other units.',
    shownGroups: 8,
  },
  missed: {
    heading: 'Perhaps missed',
    advice:
      'These look like quantities, but were not sure enough to mark. To have one converted, write its number in digits, or put <unit-text> and </unit-text> around it.',
    shownGroups: 8,
  },
  converted: {
    heading: 'Converted',
    advice: 'What readers get besides your words is in bold.',
    shownGroups: 16,
  },
  unchanged: {
    heading: 'Left as written',
    advice: 'These are in the right units already, are given in both, or need no conversion.',
    shownGroups: 0,
  },
};
const FATES = Object.keys(SECTIONS) as Fate[];

const HELD_BACK = 'By the words beside them, these are not sure or are not usually converted.';

const UNNAMED =
  'Some are written with a sign or a common word. To reach those, add words for what they measure.';

const SHOWN_EXAMPLES = 3;
const FOLDED_EXAMPLES = 30;

const digits = (count: number): string => count.toLocaleString('en');
const counted = (count: number, noun: string): string => `${digits(count)} ${noun}${count === 1 ? '' : 's'}`;
const totalOf = (counts: { count: number }[]): number => counts.reduce((sum, { count }) => sum + count, 0);

const highlighted = ({ shown }: Sighting): Markup =>
  markup`<mark>${shown.map(({ text, isResult }) => (isResult ? markup`<b>${text}</b>` : text))}</mark>`;

/** A text fragment, with which a browser scrolls to the words. */
function fragmentOf({ passage, start, end }: Example): string {
  const words = /^.*?(?: \p{L}+){0,2}(?!\p{L})/u.exec(passage.text.slice(end, end + 40))?.[0] ?? '';
  // Going through UTF-8 mends half a surrogate pair, which cannot be encoded.
  const text = Buffer.from(passage.text.slice(start, end) + words).toString();
  return `#:~:text=${encodeURIComponent(text).replaceAll('-', '%2D')}`;
}

function exampleItem(example: Example, review: Review): Markup {
  const { path, passage, count } = example;
  const { before, after } = sentenceAround(passage.text, example);
  const label =
    passage.label &&
    markup`<small>${passage.label.replace(/:$/gm, '').replaceAll('\n', ' · ').slice(0, 80)}:</small> `;
  const href = review.linkTo(path);
  const file =
    href === undefined ? path : markup`<a href="${href + fragmentOf(example)}" title="${path}">${path}</a>`;
  const more = count > 1 && `+ ${digits(count - 1)} like it`;
  return markup`<li><span dir="auto">${label}${before}${highlighted(example)}${after}</span> <small>${more}</small> <cite>${file}</cite></li>\n`;
}

const attributesOf = (settings: ValidSettings): string =>
  Object.entries(settings)
    .map(([name, value]) => `${attributeOf(name)}="${value}"`)
    .join(' ');

const sample = (outcome: Sighting): Markup => markup`<span class="converted">${highlighted(outcome)}</span>`;

function suggestionLine({ words, settings, outcome }: Suggestion): Markup {
  const rule = `<units-rule words="${words.join(', ')}" ${attributesOf(settings)}></units-rule>`;
  const purpose = outcome.fate === 'converted' ? markup`To get ${sample(outcome)}` : 'To leave as written';
  return markup`<p class="rule">${purpose}: <code>${rule}</code></p>\n`;
}

function siteWideNotice(missed: Group[]): Markup | undefined {
  const { settings, outcome } = settingsThatFind(missed) ?? {};
  if (!settings || !outcome) return undefined;
  return markup`<p class="notice">If it suits your site, give it <code>${attributesOf(settings)}</code>. That finds quantities that are now missed, such as ${sample(outcome)}.</p>\n`;
}

const titleOf = ({ unit, target }: Group): string => (target ? `${unit} → ${target}` : unit);

function groupArticle(group: Group, review: Review): Markup {
  const { count, pages, examples } = group;
  const list = (some: Example[]): Markup =>
    markup`<ul>\n${some.map((example) => exampleItem(example, review))}</ul>`;
  const folded = examples.slice(SHOWN_EXAMPLES, SHOWN_EXAMPLES + FOLDED_EXAMPLES);
  const suggestions = suggestionsFor(group, review.groups);
  const message = group.fate === 'refused' && (examples[0]!.diagnostic?.message ?? HELD_BACK);
  return markup`<article>
<h3>${titleOf(group)} <small>${counted(count, 'time')} on ${counted(pages, 'page')}</small></h3>
${message && markup`<p>${message}</p>`}${list(examples.slice(0, SHOWN_EXAMPLES))}
${folded.length > 0 && markup`<details><summary>${counted(folded.length, 'more example')}</summary>${list(folded)}</details>`}
${suggestions.map(suggestionLine)}${suggestions.length > 0 && isPartlyNamed(group) && markup`<p><small>${UNNAMED}</small></p>`}</article>\n`;
}

function section(fate: Fate, groups: Group[], review: Review): Markup | undefined {
  if (groups.length === 0) return undefined;
  const { heading, advice, shownGroups } = SECTIONS[fate];
  const articles = (some: Group[]): Markup[] => some.map((group) => groupArticle(group, review));
  const folded = groups.slice(shownGroups);
  const titles = folded.slice(0, 12).map(titleOf);
  const summary = `${counted(folded.length, shownGroups > 0 ? 'rarer group' : 'group')}: ${titles.join(', ')}${folded.length > titles.length ? ', …' : ''}`;
  return markup`<section id="${fate}" class="${fate}">
<h2>${heading}</h2>
<p>${advice}</p>
${articles(groups.slice(0, shownGroups))}${folded.length > 0 && markup`<details><summary>${summary}</summary>${articles(folded)}</details>`}
</section>\n`;
}

export function reviewPage(review: Review): string {
  const { groups, pages, options, notices } = review;
  const groupsOf = (fate: Fate): Group[] => groups.filter((group) => group.fate === fate);
  const tile = (fate: Fate): Markup => {
    const total = totalOf(groupsOf(fate));
    const link = total > 0 && markup` class="${fate}" href="#${fate}"`;
    return markup`<a${link}><b>${digits(total)}</b> ${SECTIONS[fate].heading}</a>`;
  };
  return markup`${new Markup(OPENING)}<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>What your readers will get</title>
<style>${new Markup(STYLES)}</style>
</head>
<body>
<main>
<h1>What your readers will get</h1>
<p>${counted(pages, 'page')}, read with ${options.length > 0 ? markup`<code>${options.join(' ')}</code>` : 'no options'}.</p>
${notices.map((notice) => markup`<p class="notice">${notice}</p>\n`)}${siteWideNotice(groupsOf('missed'))}<nav>${FATES.map(tile)}</nav>
<p>To change a group, copy its rule into your site’s template. A rule holds for every quantity that has one of its words in it or beside it. To change only some, name what they measure instead of their unit, as in <code>words="flour"</code>.</p>
${FATES.map((fate) => section(fate, groupsOf(fate), review))}</main>
</body>
</html>
`.source;
}

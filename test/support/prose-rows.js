// The rows of test/cases/ that hold a passage: what a reader sees matches all of `want` and none of `never`.

export const PROSE_FILES = ['marks', 'things'];

/** The languages whose packs the rows need. */
export const PACKS = ['de', 'es', 'fr', 'ja', 'sv'];

export const titleOf = ({ kind, html }) => `${kind}: ${html.replace(/\s+/g, ' ')}`;

export function pageOf({ html, settings }) {
  const attributes = Object.entries(settings).map(([name, value]) => `${name}="${value}"`);
  return `<units-find ${attributes.join(' ')}>${html}</units-find>`;
}

/** These stand apart from the text around them. */
export const BLOCK_TAG = /^(?:br|d[dt]|div|h\d|li|p|t[dh])$/;

/** The patterns that a text fails. */
export function faultsIn(text, { want, never }) {
  const matches = (pattern) => new RegExp(pattern).test(text);
  return [
    ...want.filter((pattern) => !matches(pattern)).map((pattern) => `“${text}” lacks /${pattern}/`),
    ...never.filter(matches).map((pattern) => `“${text}” has /${pattern}/`),
  ];
}

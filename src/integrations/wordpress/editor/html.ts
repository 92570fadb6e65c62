/** The source of a pattern for all that stands between a tag's name and its end. */
export const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^<>"'])*`;

/** Parses markup in a document that runs and loads nothing. */
export const parse = (html: string): HTMLElement =>
  new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;

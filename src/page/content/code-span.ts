const CODE_SPAN = /^\s*(`+)([^`]+)\1\s*$/;

/** Inside a block of HTML, Markdown leaves the backticks of a code span as they are. */
export const withoutBackticks = (text: string): string => CODE_SPAN.exec(text)?.[2] ?? text;

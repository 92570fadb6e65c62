import { LimitError, MAX_DEPTH } from '../diagnostic.js';

/** The position of the first bracket that is never closed, if there is one. */
export function findUnclosedBracket(text: string): number | undefined {
  if (!/[([{]/.test(text)) return undefined;
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    if (')]}'.includes(bracket)) open.pop();
    else if (open.push(index) > MAX_DEPTH) {
      throw new LimitError(`Brackets nest over ${MAX_DEPTH} deep: use fewer.`);
    }
  }
  return open[0];
}

import { LimitError, MAX_DEPTH } from '../diagnostic.js';

/** The position of the first bracket that is never closed, if there is one. */
export function findUnclosedBracket(text: string): number | undefined {
  const open: number[] = [];
  for (let index = 0; index < text.length; index++) {
    if (')]}'.includes(text[index]!)) open.pop();
    else if ('([{'.includes(text[index]!) && open.push(index) > MAX_DEPTH) {
      throw new LimitError(`Brackets nest over ${MAX_DEPTH} deep: use fewer.`);
    }
  }
  return open[0];
}

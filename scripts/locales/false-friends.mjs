// The English abbreviations that a language writes for something else. A pack lists them, so that the core can
// report them although it reads no other language.
import { foldName } from '../../dist/esm/engine/extras/source-languages/fold.js';
import {
  isInternational,
  isSureSymbol,
} from '../../dist/esm/engine/extras/source-languages/international.js';
import { Phrasebook } from '../../dist/esm/engine/extras/source-languages/phrasebook.js';
import { dimensionOf, vocabularyFor } from '../../dist/esm/engine/vocabulary/index.js';

const LONGEST = 3;

const vocabulary = vocabularyFor([]);

const casesOf = (word) => [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)];

/** The unit of each short symbol that is not international. */
const ABBREVIATIONS = new Map(
  vocabulary
    .listKeywords()
    .flatMap(({ keyword }) => casesOf(keyword))
    .flatMap((typed) => vocabulary.findUnit(typed) ?? [])
    .filter((named) => named.symbol?.length <= LONGEST && !named.prefix && !isInternational(named))
    .map(({ symbol, unit }) => [symbol, unit]),
);

function differs(symbol, unit, book) {
  const folded = foldName(symbol);
  if (book.ambiguous.has(folded)) return true;
  const byName = isSureSymbol(symbol, vocabulary) ? undefined : book.names.get(folded);
  const [own, more] = book.symbols.get(symbol) ?? byName ?? [];
  const isOneName = own?.unit !== undefined && !own.power && !more;
  return isOneName && dimensionOf(own.unit) !== dimensionOf(unit);
}

export function falseFriendsIn(pack) {
  const book = new Phrasebook(vocabulary, [], pack);
  return [...ABBREVIATIONS].filter(([symbol, unit]) => differs(symbol, unit, book)).map(([symbol]) => symbol);
}

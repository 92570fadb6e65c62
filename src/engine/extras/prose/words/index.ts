import type { Context } from '../../../context.js';
import { findPack, type Wordlist } from '../../../language/packs.js';
import { isEnglish } from '../../../support/locale.js';
import { ANY_LANGUAGE, UNKNOWN_LANGUAGE } from './any-language.js';
import { ENGLISH } from './english.js';
import type { Lists, Table } from './table.js';

/** The words with which a text is scanned. */
export interface Words extends Pick<Required<Table>, 'numbers' | 'multipliers'> {
  lists: Lists;
  isEnglish: boolean;
  /** Without one, only the shape of the numbers can show a date or a tie between two of them. */
  hasTable: boolean;
}

const LIST_NAMES = Object.keys(ENGLISH).filter((name) => Array.isArray(ENGLISH[name as keyof Table]));

const wordsByTable = new WeakMap<Table, Words>();

function wordsIn(table: Table): Words {
  const { numbers = {}, multipliers = {} } = table;
  // A language with no table may quote English.
  const tables = [table, ANY_LANGUAGE, table === UNKNOWN_LANGUAGE ? { ...ENGLISH, millions: [] } : {}];
  const listOf = (name: keyof Lists): string[] => tables.flatMap((each: Table) => each[name] ?? []);
  const lists = Object.fromEntries(LIST_NAMES.map((name) => [name, listOf(name as keyof Lists)]));
  return {
    lists: lists as unknown as Lists,
    numbers,
    multipliers,
    isEnglish: table === ENGLISH,
    hasTable: table !== UNKNOWN_LANGUAGE,
  };
}

function tableInPack(tag: string): Table | undefined {
  const wordlist: (Wordlist & { prose?: Table }) | undefined = findPack(tag)?.wordlist;
  return wordlist?.prose;
}

/** Those of the source's language, or else of the page's. */
export function wordsOf({ sourceLanguage, labels }: Context): Words {
  const isInEnglish = sourceLanguage ? isEnglish(sourceLanguage.tag) : labels.english;
  const table = isInEnglish ? ENGLISH : (tableInPack(sourceLanguage?.tag ?? labels.tag) ?? UNKNOWN_LANGUAGE);
  if (!wordsByTable.has(table)) wordsByTable.set(table, wordsIn(table));
  return wordsByTable.get(table)!;
}

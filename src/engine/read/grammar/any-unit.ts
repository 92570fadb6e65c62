import type { Factor } from '../../quantity/model.js';
import { unitReaderOf, type Cursor } from '../cursor.js';
import type { Start } from './unit.js';

/** The door from the grammar of numbers to that of units, which a program that reads only digits does not load. */
export const readAnyUnit = (cursor: Cursor, start: Start): Factor[] | undefined =>
  unitReaderOf(cursor.input)?.readUnit(cursor, start);

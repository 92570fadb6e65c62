// All of reading that takes the table of units. The rest reaches it through the context, and never imports it.
import { vocabularyFor } from '../vocabulary/index.js';
import { UNIT_DOUBTS, UNIT_LOOKALIKES } from './doubts/of-units.js';
import { readUnit } from './grammar/unit.js';
import { examineUnlessKnown } from './known-units.js';
import { settleMeanings } from './meanings/index.js';
import { completePace } from './pace.js';

export const unitReader = {
  vocabularyFor,
  readUnit,
  settleMeanings,
  completePace,
  examineUnlessKnown,
  lookalikes: UNIT_LOOKALIKES,
  doubts: UNIT_DOUBTS,
};

export type UnitReader = typeof unitReader;

// The words by which a subject's rules know what is measured. `ThingWords` in src/engine/extras/rules/words.ts
// explains the fields, and english.ts beside it has the name of every rule.
import de from './de.mjs';
import es from './es.mjs';
import fr from './fr.mjs';
import ja from './ja.mjs';

export const thingsOf = (tag) => ({ de, es, fr, ja })[tag.split('-')[0]];

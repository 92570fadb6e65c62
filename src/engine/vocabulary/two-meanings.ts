import type { TwoMeanings } from './records.js';

/** By the symbol as it is typed, with its prefix. */
export const TWO_MEANINGS: ReadonlyMap<string, TwoMeanings> = new Map(
  Object.entries<TwoMeanings>({
    F: { meanings: ['farad', 'fahrenheit'], when: 'everyday' },
    C: { meanings: ['coulomb', 'celsius', 'cup'], when: 'everyday' },
    K: { meanings: ['kelvin', 'thousand', 'km'], when: 'solid' },
    M: { meanings: ['molar', 'million', 'meter'], when: 'solid' },
    G: { meanings: ['gauss', 'gigabyte', 'gram'], when: 'solid' },
    B: { meanings: ['byte', 'billion'], when: 'solid' },
    T: { meanings: ['tesla', 'tablespoon'], when: 'spoonful', upTo: 16 },
    t: { meanings: ['tonne', 'teaspoon'], when: 'spoonful', upTo: 6 },
    kb: { meanings: ['kilobit', 'kilobase'], when: 'alone' },
    Mb: { meanings: ['megabit', 'megabase'], when: 'alone' },
    Gb: { meanings: ['gigabit', 'gigabase'], when: 'alone' },
    gr: { meanings: ['grain', 'gram'], when: 'always' },
    pt: { meanings: ['pint', 'point'], when: 'always', keepsSymbol: true },
    kt: { meanings: ['knot', 'kilotonne'], when: 'always', keepsSymbol: true },
    mb: { meanings: ['millibar', 'millibarn', 'megabyte'], when: 'always', keepsSymbol: true },
    MG: { meanings: ['milligram', 'megagauss'], when: 'always', keepsSymbol: true },
    pH: { meanings: ['picohenry'], when: 'always', keepsSymbol: true },
    PS: { meanings: ['metric horsepower', 'petasiemens'], when: 'always' },
    TL: { meanings: ['teaspoon', 'teraliter'], when: 'always' },
    EL: { meanings: ['tablespoon', 'exaliter'], when: 'always' },
    MT: { meanings: ['tonne', 'megatonne', 'megatesla'], when: 'always' },
    ML: { meanings: ['milliliter', 'megaliter'], when: 'always' },
    cs: { meanings: ['tablespoon', 'centisecond'], when: 'always' },
  }),
);

/** @type {import('../../../src/engine/extras/prose/words/table.js').Table} */
export default {
  links: [
    ...['de', "d'", 'du', 'des', 'à', 'au', 'aux', 'en', 'dans', 'sur', 'sous', 'pour', 'par', 'avec'],
    ...['depuis', 'pendant', 'que', 'et', 'ou', 'mais', 'est', 'sont'],
  ],
  of: ['de', "d'", 'du', 'des'],
  to: ['à', "jusqu'à"],
  and: ['et'],
  or: ['ou'],
  hedges: [...['environ', 'env.', 'près de', 'à peu près', 'presque', 'quelque', 'approximativement']],
  bounds: ['seulement', 'exactement', 'au moins', 'au plus', 'plus de', 'moins de', 'à peine'],
  boundsAfter: ['ou plus', 'ou moins', 'environ'],

  numbers: {
    ...{ deux: '2', trois: '3', quatre: '4', cinq: '5', six: '6', sept: '7', huit: '8', neuf: '9' },
    ...{ dix: '10', onze: '11', douze: '12', treize: '13', quatorze: '14', quinze: '15', seize: '16' },
    ...{ vingt: '20', trente: '30', quarante: '40', cinquante: '50', soixante: '60', 'quatre vingt': '80' },
    ...{ 'quatre vingts': '80', 'un demi': '½', 'une demi': '½', 'un quart de': '¼' },
  },
  multipliers: { cent: 100, cents: 100, mille: 1000 },
  plus: ['plus'],
  andAHalf: ['et demi', 'et demie'],
  rests: ['et quart', 'et un quart', 'trois quarts', 'moins #'],
  givenIn: ['en'],
  fillers: ['bons', 'bonnes', 'petits', 'petites'],
  sides: ['L', 'l', 'H', 'P'],
  ties: ['virgule'],
  containers: ['boîte*', 'pot', 'pots', 'paquet*', 'sachet*', 'bouteille*'],

  labels: [
    ...['figure', 'fig.', 'tableau', 'section', 'chapitre', 'page', 'p.', 'article', 'art.', 'alinéa'],
    ...['étape', 'numéro', 'n°', 'salle', 'ligne', 'voie', 'thermostat', 'th.', 'th', 'janvier', 'février'],
    ...['mars', 'avril', 'mai', 'juin', 'juillet', 'août', 'septembre', 'octobre', 'novembre', 'décembre'],
  ],
  dates: ['en', 'depuis', 'dès', 'année', 'début', 'fin'],
  weights: ['pès*', 'pes*', 'poids'],
  lengths: [
    ...['de haut', 'de hauteur', 'de long', 'de longueur', 'de large', 'de largeur', 'de profondeur'],
    ...["d'épaisseur", "d'altitude", 'de diamètre', 'hauteur', 'longueur', 'largeur', 'profondeur'],
    ...['altitude'],
  ],
  heat: ['température*', 'four', 'chaleur'],

  borrowed: ['oz', 'lb'],
  homonyms: ['pied', 'pieds', 'livre', 'livres', 'once', 'mille', 'milles'],
  nouns: ['au', 's'],

  sameAs: ['soit', "c'est-à-dire", 'équivaut à', 'équivalent à'],
  ovens: ['th.', 'th', 'thermostat', 'chaleur tournante'],

  belowZero: ['en dessous de zéro', 'au-dessous de zéro'],
  margins: ['plus ou moins'],
  changeAfter: [
    ...['de plus', 'de moins', 'en plus', 'en moins', 'de trop', "d'écart", 'supplémentaire*', 'près'],
  ],
  readingAfter: ['de plus en plus', 'au-dessus de zéro'],
  comparatives: [
    ...['plus chaud*', 'plus froid*', 'plus frais', 'plus élevé*', 'plus bas*', 'moins chaud*'],
    ...['moins froid*', 'supérieur*', 'inférieur*'],
  ],
  than: ['que', "qu'"],
  places: ['à'],
  beyond: ['au-dessus', 'au-dessous', 'en dessous', 'sous'],
  baselines: ['normale*', 'moyenne*', 'niveau*', 'température*', 'celle*', 'record'],
  rates: ['par', 'tous les', 'toutes les'],
  differences: [
    ...['hausse*', 'baisse*', 'augmentation*', 'diminution*', 'écart*', 'différence*', 'réchauffement'],
    ...['refroidissement', 'variation*', 'anomalie*', 'élévation', 'amplitude*', 'précision', 'tolérance'],
    ...['chute'],
  ],
  amountsTo: ['de', "d'", 'est de', 'était de', 'sera de', 'atteint'],
  verbs: ['gagn*', 'perd*'],
  adjusts: [
    ...['augment*', 'baiss*', 'diminu*', 'mont*', 'chut*', 'grimp*', 'réchauff*', 'refroid*', 'rédui*'],
    ...['abaiss*', 'dépass*', 'supérieur*', 'inférieur*', 'plus chaud*', 'plus froid*', 'plus élevé*'],
  ],
  cools: ['descend*', 'tomb*', 'chut*', 'refroid*', 'conserv*'],
  byOrFrom: ['de', "d'"],
  asFarAs: ["jusqu'à", 'entre'],
  climate: [...['réchauffement', 'climatique*', 'préindustriel*', 'accord de Paris', 'GIEC', 'émission*']],
};

/** @type {import('../../../src/engine/extras/prose/words/table.js').Table} */
export default {
  links: [
    ...['in', 'im', 'an', 'am', 'auf', 'aus', 'bei', 'für', 'mit', 'von', 'vom', 'zu', 'zum', 'zur'],
    ...['nach', 'seit', 'über', 'unter', 'pro', 'als', 'und', 'oder', 'aber', 'ist', 'sind', 'war', 'wird'],
    ...['hat'],
  ],
  to: ['bis'],
  and: ['und'],
  or: ['oder'],
  hedges: [
    ...['etwa', 'ca.', 'ca', 'circa', 'zirka', 'rund', 'ungefähr', 'knapp', 'fast', 'gut', 'annähernd'],
  ],
  bounds: [
    ...['nur', 'genau', 'mindestens', 'höchstens', 'maximal', 'mehr als', 'weniger als', 'deutlich'],
    ...['ganze', 'weitere', 'durchschnittlich', 'im Schnitt'],
  ],
  boundsAfter: ['oder mehr', 'oder weniger'],

  numbers: {
    ...{ zwei: '2', drei: '3', vier: '4', fünf: '5', sechs: '6', sieben: '7', acht: '8', neun: '9' },
    ...{ zehn: '10', elf: '11', zwölf: '12', fünfzehn: '15', zwanzig: '20', dreißig: '30', vierzig: '40' },
    ...{ fünfzig: '50', sechzig: '60', siebzig: '70', achtzig: '80', neunzig: '90', 'ein halber': '½' },
    ...{ 'einen halben': '½', 'einem halben': '½', 'ein halbes': '½', 'eine halbe': '½', anderthalb: '1½' },
    ...{ eineinhalb: '1½', zweieinhalb: '2½', dreieinhalb: '3½', hundert: '100', zweihundert: '200' },
    ...{ dreihundert: '300', vierhundert: '400', fünfhundert: '500', tausend: '1000' },
  },
  plus: ['plus'],
  rests: ['minus #'],
  givenIn: ['in'],
  fillers: ['knappe', 'knapper', 'gestrichene', 'gestrichener', 'gehäufte', 'gehäufter'],
  sides: ['L', 'B', 'H', 'T'],
  ties: ['statt', 'anstatt', 'gegen', 'Komma', 'paar'],
  containers: ['Dose*', 'Glas', 'Gläser', 'Packung*', 'Becher', 'Flasche*'],

  labels: [
    ...['Abbildung', 'Abb.', 'Tabelle', 'Tab.', 'Abschnitt', 'Kapitel', 'Seite', 'S.', 'Artikel', 'Art.'],
    ...['Absatz', 'Abs.', 'Paragraph', 'Schritt', 'Stufe', 'Teil', 'Nummer', 'Nr.', 'Klasse', 'Zimmer'],
    ...['Raum', 'Gleis', 'Linie', 'Platz', 'Gas', '*weg', '*gasse', '*allee', '*platz', 'Januar'],
    ...['Februar', 'März', 'April', 'Mai', 'Juni', 'Juli', 'August', 'September', 'Oktober', 'November'],
    ...['Dezember'],
  ],
  dates: ['seit', 'Jahr', 'Jahre', 'Anfang', 'Mitte', 'Ende'],
  weights: ['*gewicht'],
  lengths: [...['lang', 'breit', 'hoch', 'tief', 'dick', 'Länge', 'Breite', 'Höhe', 'Tiefe', 'Durchmesser']],
  heat: ['*temperatur', '*temperaturen', 'Hitze', '*ofen', 'Umluft'],

  sameAs: ['entspricht', 'entsprechen', 'das sind', 'also', 'bzw.', 'beziehungsweise'],
  ovens: ['Umluft', 'Heißluft', 'Gas', 'Stufe'],

  belowZero: ['unter dem Gefrierpunkt', 'Frost', 'Kälte', 'minus'],
  margins: ['plus/minus', 'plus minus', 'plusminus'],
  changeBefore: ['je', 'pro', 'jedes'],
  changeAfter: [...['zu warm', 'zu kalt', 'zu heiß', 'zu hoch', 'zu niedrig', 'Unterschied', 'auseinander']],
  readingAfter: ['über null', 'über dem Gefrierpunkt'],
  comparatives: [
    ...['wärmer*', 'kälter*', 'kühler*', 'heißer als', 'heißer ein*', 'höher*', 'niedriger*', 'milder als'],
  ],
  than: ['als'],
  places: ['bei', 'auf'],
  beyond: ['über', 'unter'],
  baselines: [
    ...['*mittel', '*mittelwert', '*schnitt', '*niveau', '*wert', '*werten', '*temperatur', 'Norm'],
    ...['normal*', '*punkt', 'Vorjahr*'],
  ],
  rates: ['pro', 'je'],
  differences: [
    ...['*unterschied', '*unterschiede', '*differenz', '*anstieg', '*erwärmung', '*abkühlung'],
    ...['*abweichung', '*abweichungen', '*schwankung', '*schwankungen', '*rückgang', '*erhöhung'],
    ...['*senkung', '*sturz', '*toleranz', '*genauigkeit', 'Zunahme', 'Abnahme'],
  ],
  amountsTo: ['von', 'beträgt', 'betrug', 'liegt bei', 'lag bei'],
  verbs: [
    ...['steig*', 'stieg*', 'gestiegen', 'sink*', 'sank*', 'gesunken', 'fällt', 'fallen', 'fiel*'],
    ...['erwärm*', 'abgekühlt', 'kühl*'],
  ],
  adjusts: ['erhöh*', 'senk*', 'reduzier*', 'verringer*', 'gesenkt', 'angehoben'],
  cools: ['fällt', 'fallen', 'fiel*', 'sink*', 'sank*', 'kühl*', 'abkühl*', 'lager*'],
  byOrAbout: ['um'],
  asFarAs: ['bis zu', 'über', 'unter', 'zwischen'],
  goals: ['Ziel*', 'Grenze', 'Marke'],
  climate: [
    ...['Klimawandel*', 'Klimaziel*', 'Klimaschutz*', 'Klimaabkommen*', 'Erderwärmung', 'Erwärmung'],
    ...['vorindustriell*', 'Treibhaus*', 'Emission*'],
  ],
  more: ['mehr', 'weniger'],
};

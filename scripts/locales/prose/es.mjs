/** @type {import('../../../src/engine/extras/prose/words/table.js').Table} */
export default {
  links: [
    ...['de', 'del', 'a', 'al', 'en', 'con', 'por', 'para', 'desde', 'sobre', 'entre', 'durante', 'que'],
    ...['y', 'o', 'pero', 'es', 'son'],
  ],
  of: ['de', 'del'],
  to: ['a', 'hasta'],
  and: ['y'],
  or: ['o'],
  hedges: [
    ...['unos', 'unas', 'aproximadamente', 'aprox.', 'alrededor de', 'cerca de', 'casi', 'en torno a'],
  ],
  bounds: [
    ...['solo', 'sólo', 'apenas', 'exactamente', 'al menos', 'más de', 'menos de', 'los', 'como máximo'],
    ...['como mínimo'],
  ],
  boundsAfter: ['o más', 'o menos', 'más o menos', 'aproximadamente'],

  numbers: {
    ...{ dos: '2', tres: '3', cuatro: '4', cinco: '5', seis: '6', siete: '7', ocho: '8', nueve: '9' },
    ...{ diez: '10', once: '11', doce: '12', quince: '15', veinte: '20', treinta: '30', cuarenta: '40' },
    ...{ cincuenta: '50', sesenta: '60', setenta: '70', ochenta: '80', noventa: '90', cien: '100' },
    ...{ ciento: '100', doscientos: '200', trescientos: '300', cuatrocientos: '400', quinientos: '500' },
    ...{ seiscientos: '600', setecientos: '700', ochocientos: '800', novecientos: '900', medio: '½' },
    ...{ media: '½', 'un cuarto de': '¼' },
  },
  multipliers: { mil: 1000 },
  plus: ['más'],
  andAHalf: ['y medio', 'y media'],
  rests: ['y cuarto', 'y tres cuartos', 'menos #'],
  givenIn: ['en'],
  ties: ['coma', 'punto'],
  containers: ['lata*', 'bote*', 'paquete*', 'botella*'],

  labels: [
    ...['figura', 'fig.', 'tabla', 'sección', 'capítulo', 'página', 'pág.', 'artículo', 'art.', 'paso'],
    ...['número', 'núm.', 'nº', 'n.º', 'sala', 'línea', 'día', 'calle', 'enero', 'febrero', 'marzo'],
    ...['abril', 'mayo', 'junio', 'julio', 'agosto', 'septiembre', 'octubre', 'noviembre', 'diciembre'],
  ],
  dates: ['en', 'desde', 'año'],
  money: ['cuest*', 'cost*', 'precio*', 'pag*', 'esterlina*'],
  weights: ['pes*'],
  lengths: [
    ...['de alto', 'de altura', 'de largo', 'de ancho', 'de profundidad', 'de altitud', 'altura'],
    ...['longitud', 'anchura', 'profundidad'],
  ],
  heat: ['temperatura*', 'horno', 'calor'],

  borrowed: ['oz', 'lb', 'cc'],
  nouns: ['ha', 's', 'us'],

  sameAs: ['es decir', 'o sea', 'equivale a', 'equivalente a'],

  belowZero: ['por debajo de cero'],
  margins: ['más/menos'],
  changeAfter: ['de más', 'de menos', 'adicional*', 'más de temperatura', 'menos de temperatura'],
  readingAfter: ['sobre cero'],
  comparatives: [
    ...['superior*', 'inferior*', 'mayor*', 'menor*', 'más alt*', 'más baj*', 'más cálid*', 'más frí*'],
    ...['más caliente*'],
  ],
  than: ['que'],
  places: ['a'],
  beyond: ['por encima', 'por debajo', 'sobre'],
  baselines: ['normal*', 'media*', 'promedio*', 'nivel*', 'temperatura*', 'valor*', 'habitual*'],
  rates: ['por', 'cada'],
  differences: [
    ...['aumento*', 'incremento*', 'subida*', 'bajada*', 'descenso*', 'diferencia*', 'calentamiento'],
    ...['enfriamiento', 'variación', 'variaciones', 'anomalía*', 'caída*', 'precisión', 'tolerancia'],
  ],
  amountsTo: ['de', 'es de', 'fue de', 'será de', 'alcanza'],
  auxiliaries: ['ha', 'han', 'ya'],
  verbs: [
    ...['sube', 'suben', 'subió', 'subieron', 'subido', 'subirá*', 'bajan', 'bajó', 'bajaron', 'bajado'],
    ...['bajará*', 'cae', 'caen', 'cayó', 'descend*', 'descien*'],
  ],
  adjusts: ['aument*', 'increment*', 'disminu*', 'reduc*', 'sube', 'subir', 'bajar'],
  cools: ['baj*', 'cae', 'caen', 'cayó', 'descend*', 'descien*', 'enfri*', 'conserv*'],
  byOrAbout: ['en'],
  asFarAs: ['hasta', 'entre'],
  climate: [...['calentamiento', 'climático*', 'preindustrial*', 'acuerdo de París', 'IPCC', 'emisiones']],
  more: ['más', 'menos'],
};

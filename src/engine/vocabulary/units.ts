import { SI_PREFIXES } from './prefixes.js';

/*
 * An entry is `English name: symbols: other keywords`, keywords being separated by `;`.
 * - The first symbol is the label. A symbol that several units share goes to the first that takes the prefix.
 * - The plural adds an s, unless brackets spell it: `inch(es)`, `f(oot|eet)`, `hertz()`.
 * - The name is a keyword too, unless it starts with `=`: “miles per hour” is read word by word.
 * - The internal name is the English one in lower case, without spaces, hyphens, “degree” and “of”.
 */

/** Units, under the prefix symbols that they take. */
export const UNITS: Record<string, string> = {
  [SI_PREFIXES]:
    'meter: m, gram: g, second: s: sec, ampere: A: amp, kelvin: K °K: degree kelvin;degrees kelvin;deg K, ' +
    'mole: mol: mol, candela: cd, radian: rad, steradian: sr, hertz(): Hz, newton: N, pascal: Pa, joule: J, ' +
    'watt: W, coulomb: C, volt: V, farad: F, ohm: Ω, siemens(): S: mho, weber: Wb, tesla: T, henr(y|ies): H: henry, ' +
    'lumen: lm, lux(): lx, becquerel: Bq, gray: Gy, sievert: Sv, katal: kat, liter: l L ℓ, ' +
    'electronvolt: eV: electron volt, dalton: Da',
  'n µ m k M G T P E':
    '=watt-hour: Wh: watthour, =ampere-hour: Ah, =volt-ampere: VA, =volt-ampere(s) reactive: var VAR VAr, ' +
    '=volt-ampere reactive hour: varh, =volt-ampere hour: VAh, =newton-meter: Nm, =joule-second: Js, ' +
    '=volt-second: Vs, =newton-second: Ns, =watt-second: Ws, =ampere-second: As, =watt(s) peak: Wp, ' +
    '=volt(s) RMS: Vrms VRMS, =volt(s) peak to peak: Vpp, =volt(s) DC: VDC Vdc, =volt(s) AC: VAC Vac, ' +
    '=ampere(s) RMS: Arms, bar: bar, gauss(): G, oersted: Oe, jansk(y|ies): Jy, curie: Ci, erg: erg',
  'f p n µ m': 'barn: b, molar(): M',
  'k M G T P E Z Y R Q Ki Mi Gi Ti Pi Ei Zi Yi': 'byte: B, bit: bit b, =bit(s) per second: bps',
  'k M G T P':
    'tonne: t: metric ton, =byte(s) per second: Bps, baud(): Bd, =sample(s) per second: sps SPS Sps, ' +
    'sample: Sa, =floating-point operation(s) per second: FLOPS flops, =tonne(s) of oil equivalent: toe',
  'k M G':
    'year: yr a y: yr;annum, parsec: pc, light-year: ly lyr, calorie: cal, base pair: bp, pixel: px, ' +
    'British thermal unit: Btu BTU: btu, pound(s)-force: lbf',
  'µ m k M':
    'international unit: IU, =enzyme unit: U, equivalent: Eq eq, osmole: Osm osmol, rem: rem, ' +
    'roentgen: R, torr(): Torr, galileo: Gal, magnitude: mag, dyne: dyn',
  'm c': 'poise(): P, stokes(): St, neper: Np',
  '':
    'degree(s) Celsius: °C: celsius;centigrade;degree centigrade;degrees centigrade;° C;deg C;degree C;degrees C;° Celsius;deg Celsius, ' +
    'degree(s) Fahrenheit: °F: fahrenheit;° F;deg F;degree F;degrees F;° Fahrenheit, ' +
    'degree(s) Rankine: °R: rankine, degree(s) Brix: °Bx: brix, ' +
    'minute: min: min, hour: h: hr, day: d, week: wk: wk, month: mo, gon: gon, grad: grad: gradian, ' +
    'revolution: rev: rev, =arcminute: arcmin, =arcsecond: arcsec, milliarcsecond: mas, microarcsecond: µas: uas, ' +
    'hectare: ha, acre: ac, atomic mass unit: u amu: amu, astronomical unit: au AU, angstrom: Å: ångström, ' +
    'nautical mile: M nmi NM, knot: kn kts, bel: B, decibel: dB, =A-weighted decibel: dBA, =C-weighted decibel: dBC, ' +
    '=decibel-milliwatt: dBm, =decibel-watt: dBW, =decibel-volt: dBV, =decibel-microvolt: dBµV: dBuV, ' +
    '=decibel(s) unloaded: dBu, =decibel(s) isotropic: dBi, =decibel(s) relative to carrier: dBc, ' +
    '=decibel(s) full scale: dBFS, octave: oct, decade: dec, stilb: sb, phot: phot, nit: nit, foot-candle: fc, maxwell: Mx, ' +
    'erlang: E, atmosphere: atm: atm, mercury(): Hg, =elementary charge: e, =speed(s) of light: c, debye: D, ' +
    'solar mass(es): M☉ M⊙: Msun, solar luminosit(y|ies): L☉ L⊙: Lsun, solar radi(us|i): R☉ R⊙: Rsun, ' +
    'inch(es): inch in, f(oot|eet): ft, yard: yd: yd, mile: mi, mil: mil: thou, fathom: ftm, ' +
    'pound: lb lbm: lb, ounce: oz, troy ounce: ozt, stone(): st, grain: gr, carat: ct, ton: ton, slug: slug, ' +
    'gallon: gal: gal, quart: qt, pint: pt, cup: cup, fluid ounce: fl\xa0oz: fl oz, tablespoon: tbsp Tbsp: tbsp, ' +
    'teaspoon: tsp: tsp, barrel: bbl, bushel: bu, horsepower(): hp HP, =brake horsepower(): bhp, therm: thm, kip: kip, ' +
    'kilogram(s)-force: kgf, diopter: dpt: dioptre, Dobson unit: DU, practical salinity unit: PSU psu, ' +
    'colony-forming unit: CFU cfu, =nephelometric turbidity unit: NTU, megapixel: MP Mpx',
};

/** Units that take no prefix, not even a spelled-out one. */
export const PACKAGED =
  'micron: µm, millimeter(s) of mercury: mmHg: mm Hg, inch(es) of mercury: inHg: in Hg, ' +
  '=centimeter(s) of mercury: cmHg: cm Hg, centimeter(s) of water: cmH₂O cmH2O: cm H2O;cm H₂O, ' +
  'millimeter(s) of water: mmH₂O mmH2O: mm H2O;mm H₂O, inch(es) of water: inH₂O inH2O: in H2O;in H₂O, ' +
  'pound(s) per square inch: psi PSI, =pound(s) per square inch gauge: psig, ' +
  '=pound(s) per square inch absolute: psia, =pound(s) per square foot: psf, =kip(s) per square inch: ksi, ' +
  '=bar(s) gauge: barg, =mile(s) per hour: mph MPH, =kilometer(s) per hour: kph, =mile(s) per gallon: mpg MPG, ' +
  '=revolution(s) per minute: rpm RPM, =beat(s) per minute: bpm BPM, =frame(s) per second: fps FPS, ' +
  '=count(s) per minute: cpm, =gallon(s) per minute: gpm GPM, =cubic f(oot|eet) per minute: cfm CFM, ' +
  '=dot(s) per inch: dpi DPI, =pixel(s) per inch: ppi PPI, =gram(s) per square meter: gsm, ' +
  'part(s) per million: ppm PPM, part(s) per billion: ppb, part(s) per trillion: ppt, ' +
  'part(s) per quadrillion: ppq, =part(s) per million by volume: ppmv, =part(s) per billion by volume: ppbv, ' +
  '=percent() by weight: wt% wt.%: wt %, =percent() by volume: vol% vol.%: vol %, =mole percent(): mol% mol.%: mol %, ' +
  '=atomic percent(): at% at.%, =percent() relative humidity: %RH: % RH, ' +
  '=weight() per weight: w/w, =weight() per volume: w/v, =volume() per volume: v/v, ' +
  '=microgram: mcg, =cubic centimeter: cc, =square f(oot|eet): sqft, =square meter: sqm, =food calorie: Cal, ' +
  '=kilobyte: KB, =kilobit: Kb Kbit, =kilobit(s) per second: Kbps, =million Btu(): MMBtu, ' +
  '=hundred cubic feet(): CCF ccf, =thousand cubic feet(): MCF Mcf, =American wire gauge(): AWG';

/** Signs that join the number with no gap. */
export const SYMBOLS =
  'degree: °: deg, arcminute: ′: arc minute, arcsecond: ″: arc second, percent(): %: per cent;pct, ' +
  'permille(): ‰: promille;per mille;per mil, permyriad(): ‱';

/** Spellings that stand for a symbol. Lower-case ones are listed only where one meaning is likely. */
export const STAND_INS =
  'n=N v=V kv=kV uv=µV hz=Hz khz=kHz Mhz=MHz Ghz=GHz Thz=THz ev=eV kev=keV Mev=MeV Gev=GeV Tev=TeV ' +
  'kilohm=kΩ kilohms=kΩ megohm=MΩ megohms=MΩ \'=′ "=″';

/** Symbols in wide use for two units. They are never spelled out: pint or point, knot or kilotonne. */
export const TWO_MEANINGS = ['pt', 'kt', 'mb'];

/** Units of one kind, which can make a range (`30 s-2 min`) or a mixed quantity (`5 ft 11 in`). */
export const KINDS = {
  length: 'meter micron angstrom inch foot yard mile parsec',
  time: 'second minute hour day week month year',
  mass: 'gram microgram tonne ounce pound stone',
  volume: 'liter gallon quart pint cup fluidounce',
  angle: 'degree arcminute arcsecond',
};

import { SI_PREFIXES } from './prefixes.js';

/*
 * An entry is `English name:symbols:other keywords`, with spaces between symbols and `;` between keywords.
 * - The first symbol is the label; without one, the name is. A symbol that several units share goes to the
 *   first that takes the prefix.
 * - The plural adds an s, unless brackets spell it: `inch(es)`, `f(oot|eet)`, `hertz()`.
 * - The name is a keyword too, unless it starts with `=`: “miles per hour” is read word by word.
 * - An entry with no colon is an abbreviation that people say as they write it.
 * - The internal name is the English one in lower case, without spaces, hyphens, “degree” and “of”.
 */

/** Units, under the prefix symbols that they take. */
export const UNITS: Record<string, string> = {
  [SI_PREFIXES]:
    'meter:m,gram:g:gramme,second:s:sec,ampere:A:amp,kelvin:K:°K;°kelvin,mole:mol:mol,candela:cd,radian:rad,' +
    'steradian:sr,hertz():Hz,newton:N,pascal:Pa,joule:J,watt:W,coulomb:C,volt:V,farad:F,ohm:Ω,siemens():S,' +
    'weber:Wb,tesla:T,henr(y|ies):H,lumen:lm,lux():lx,becquerel:Bq,gray:Gy,sievert:Sv,katal:kat,liter:l L ℓ,' +
    'electronvolt:eV:electron volt,dalton:Da',
  'n µ m k M G T P E':
    '=watt-hour:Wh,=ampere-hour:Ah,=volt-ampere:VA,=newton-meter:Nm,=joule-second:Js,bar:,gauss():G,' +
    'oersted:Oe,jansk(y|ies):Jy,curie:Ci,erg:,var,VAR,varh,Vs,Ns,Ws,As,Wp,Vrms,Vpp,VDC,Vdc,VAC,Vac',
  'f p n µ m': 'barn:b,molar():M',
  'k M G T P E Z Y R Q Ki Mi Gi Ti Pi Ei Zi Yi': 'byte:B,bit:bit b,=bit(s) per second:bps',
  'k M G T P': 'tonne:t:metric ton,baud():Bd,=sample(s) per second:sps SPS,Bps,FLOPS,toe',
  'k M G':
    'year:yr a y:yr,parsec:pc,light-year:ly lyr,calorie:cal,base pair:bp,pixel:px,' +
    'British thermal unit:Btu BTU,pound(s)-force:lbf',
  'µ m k M':
    'international unit:IU,equivalent:Eq,osmole:Osm,torr():Torr,galileo:Gal,magnitude:mag,dyne:dyn,rem:,U,R',
  'm c': 'poise():P,stokes():St,neper:Np',
  '':
    'degree(s) Celsius:°C:°C;celsius;centigrade,degree(s) Fahrenheit:°F:°F;fahrenheit,' +
    'degree(s) Rankine:°R:rankine,' +
    'minute:min:min,hour:h:hr,day:d,week:wk:wk,month:mo,gon:,grad:,revolution:rev:rev,' +
    '=arcminute:arcmin,=arcsecond:arcsec,milliarcsecond:mas,hectare:ha,acre:ac,atomic mass unit:u amu:amu,' +
    'astronomical unit:au AU,angstrom:Å,nautical mile:M nmi,knot:kn,bel:B,decibel:dB,=decibel-milliwatt:dBm,' +
    'stilb:sb,phot:,nit:,maxwell:Mx,erlang:E,atmosphere:atm:atm,mercury():Hg,solar mass(es):M☉ M⊙ Msun,' +
    'solar radi(us|i):R☉ R⊙ Rsun,solar luminosit(y|ies):L☉ L⊙ Lsun,roentgen:R,foot-candle:fc,bushel:bu,fathom:ftm,' +
    'inch(es):inch in,f(oot|eet):ft,yard:yd,mile:mi,mil:,pound:lb:lb,ounce:oz,stone():st,grain:gr,carat:ct,' +
    'ton:ton tons,gallon:gal,quart:qt,pint:pt,cup:cup cups,fluid ounce:fl\xa0oz:fl oz,tablespoon:tbsp:tbsp,teaspoon:tsp,' +
    'barrel:bbl,horsepower():hp HP,kilogram(s)-force:kgf,diopter:dpt,e,c',
};

/** Units that take no prefix, not even a spelled-out one. */
export const PACKAGED =
  'micron:µm,millimeter(s) of mercury:mmHg:mm Hg,inch(es) of mercury:inHg:in Hg,' +
  'centimeter(s) of water:cmH₂O:cm H2O,inch(es) of water:inH₂O:in H2O,pound(s) per square inch:psi PSI,' +
  '=mile(s) per hour:mph MPH,=kilometer(s) per hour:kph,=mile(s) per gallon:mpg,' +
  '=revolution(s) per minute:rpm RPM,=beat(s) per minute:bpm,=frame(s) per second:fps FPS,' +
  'part(s) per million:ppm,part(s) per billion:ppb,=microgram:mcg,=cubic centimeter:cc,=food calorie:Cal,' +
  '=percent() relative humidity:%RH:% RH,=kilobyte:KB,=kilobit:Kb Kbit,=kilobit(s) per second:Kbps,' +
  'dBA,dBC,dBW,dBV,dBµV,dBu,dBi,dBc,dBFS,ppt,ppq,ppmv,ppbv,psig,psia,psf,ksi,gpm,cfm,CFM,CCF,MCF,dpi,ppi,' +
  'wt%,wt.%,vol%,mol%,at%,GT/s,MT/s,w/w,w/v,v/v,decade,octave,kip,slug,therm,debye,hartree,CFU,DU,PSU,psu,NTU,AWG,MP';

/** Signs that join the number with no gap. */
export const SYMBOLS =
  'degree:°,arcminute:′:arc minute,arcsecond:″:arc second,percent():%:per cent,permille():‰:promille;per mille';

/** Lower-case spellings of N, V, Hz and eV that have only one likely meaning. `mhz` and `mv` have two. */
export const LOWER_CASE = /^(n|[ku]?v|[kMGT]?(hz|ev))$/;

/** Symbols in wide use for two units, which are never spelled out: pint or point, knot or kilotonne, and MG on a label. */
export const TWO_MEANINGS = /^(pt|kt|mb|MG)$/;

/** Units of one kind, which can make a range (`30 s-2 min`) or a mixed quantity (`5 ft 11 in`). */
export const KINDS = {
  length: 'meter inch foot yard mile micron angstrom',
  time: 'second minute hour day week month year',
  mass: 'gram tonne ounce pound stone microgram',
  volume: 'liter gallon quart cup fluidounce tablespoon teaspoon cubiccentimeter',
  angle: 'degree arcminute arcsecond',
};

// The kinds of English word that tell a change of temperature from a temperature, as patterns.
import { anyOf, ROUGHLY } from './words.js';

/** These may stand before a number without changing what it is. */
export const HEDGE = anyOf(
  ROUGHLY,
  'as (?:high|large|big|great|small) as|upwards of|in excess of|no|not|even|perhaps|possibly|maybe|barely|merely|fully|say',
  '(?:anywhere|somewhere)(?: from)?|between|an? (?:average|total|maximum|minimum|mean) of|on average|typically|usually',
  'an? (?:[a-z]+ing|mere|full|good|record|massive|huge|modest|further|estimated|extra|additional)|another|the order of|\\+',
);

/** Verbs that can only mean a change where a number follows at once: “rose 2 °C”. */
export const CHANGES = anyOf(
  'ris(?:e|es|en|ing)|rose|fall(?:s|en|ing)?|fell|s[aiu]nk(?:s|ing)?|gr[eo]w(?:s|n|ing)?|los(?:e|es|t|ing)',
  '(?:(?:in|de)creas|reduc|rais|declin|chang|plung|tumbl|surg|spik|deviat|elevat)(?:e|es|ed|ing)',
  '(?:dropp?|dipp?|slipp?|climb|jump|soar|plummet|gain|shift|differ|drift|boost|add|subtract|leap|overshoot)(?:s|ed|ing)?',
  '(?:warm|cool|lower)(?:s|ed|ing)|heated|(?:to|will|would|could|may|might|can|should) (?:[a-z]+ )?(?:warm|cool)',
  'up|down|off|(?:thermostat|set|turn|dial) back',
);

/** The same, but what varies between two numbers has them as temperatures. */
export const VARIES = '(?:var(?:y|ies|ied|ying)|fluctuat(?:e|es|ed|ing)|sw[iu]ng(?:s|ing)?)';

/** Verbs that name what they change: “reduce the heat 25 °F”. */
export const ADJUSTS = anyOf(
  '(?:(?:in|de)creas|reduc|rais|elevat)(?:e|es|ed|ing)|(?:lower|dropp?|boost|adjust|bump)(?:s|ed|ing)?',
);

/** Nouns that are seldom anything but an amount of change or of error. */
export const DIFFERENCE = anyOf(
  '(?:differen(?:ce|tial)|(?:in|de)crement|reduction|variation|fluctuation|deviation|departure|gradient|offset)s?',
  '(?:error|margin|tolerance|correction|adjustment|elevation|depression|excursion|amplitude|spread|gap|uptick|trend)s?',
  '(?:anomal|accurac|uncertaint|discrepanc|sensitivit|variabilit|uniformit|stabilit|repeatabilit)(?:y|ies)',
  'improvements?|headroom|precision|resolution|bias|hysteresis|dead ?band|superheat|(?:sub|super|under)cooling|delta(?: t)?|δ t|∆ t|sd|rmse',
  '(?:global|surface|ocean|arctic|additional|further|extra|future|observed|average|total|induced) (?:warming|cooling|heating)',
);

/** Nouns for a change that are verbs too: “above 30 °C increase the airflow”. */
export const CHANGE = anyOf(
  '(?:rise|increase|decrease|drop|fall|change|jump|swing|shift|decline|dip|gain|drift|boost|overshoot|setback)s?',
  'warming|cooling|loss|steps|intervals',
);

export const COMPARATIVE = 'warmer|cooler|colder|hotter|higher|lower|milder|chillier|toastier|balmier';

/** What a temperature is counted from: “3 °C above normal”. */
export const BASELINE = anyOf(
  'normal|norms?|averages?|usual|mean|baseline|pre ?industrial|ambient|target|set ?point|par|optimum',
);

/** The same, but only after “above” and “below”. */
export const MARK = anyOf(
  BASELINE,
  'levels?|temp(?:erature)?s?|points?|that|those|what|where|freezing|boiling|absolute|record|threshold|limit|values?',
  'max(?:imum)?|min(?:imum)?|highs?|lows?|reading|setting|year|yesterday|today|forecast|expected|recommended|tm|tg|[#@]',
);

/** A temperature before one of these describes it: “in 40 °C heat”. */
export const THING = anyOf(
  'heat(?:wave)?s?|temp(?:erature)?s?|weather|days?|nights?|highs?|lows?|conditions|air|water|oil|oven|bath|room|fever',
  'incubat(?:or|ion)|fridge|freezer|cabinet|drawer|plate|block|chamber|mark|summers?|winters?|frosts?|chills?|winds?',
);

/** Verbs that take a change only after “by”: “beat the record by 20 °C”. */
export const PASSES =
  'warm|cool|heats?|out|back|turn|(?:exceed|beat|miss|br[eo]a?k|surpass|smash|shatter)[a-z]*';

export const LIMITS = '(?:limit|keep|kept|hold|held|cap|restrict|contain|curb)[a-z]*';

/** Where these lead to is a temperature, however small. */
export const COOLS =
  '(?:fell|fall|drop|dip|plung|plummet|s[aiu]nk|cool|chill|down|stor|refrigerat|fr[eo]e?z|melt)[a-z]*';

/** After a verb of change, these may as well lead to where it ends. */
export const AS_FAR_AS = '(?:up to|over|under|as high as|close to)';

/** What joins a noun to its amount. */
export const AMOUNTS_TO = anyOf(
  'of|[:=]|is|are|was|were|be|been|averag(?:es?|ed|ing)|amount(?:s|ed|ing)? to|(?:stands?|stood|estimated|put) at',
  '(?:rang(?:es?|ed|ing)|var(?:y|ies|ied|ying))(?: from)?|(?:reach|hit|exceed|pass|surpass|approach|topp?)(?:s|es|ed|ing)?',
  '(?:greater|larger|smaller) than',
);

export const AUXILIARY = anyOf(
  'ha[sd]|have|is|are|was|were|will|[wc]ould|may|might|can|must|should|not|now|already|still|then|[a-z]+ly|so far',
  '(?:expected|projected|predicted|estimated|forecast|likely|set|on (?:track|course)) to',
);

export const SPAN =
  '(?:second|sec|s|minute|min|hour|hr|h|day|week|month|year|yr|decade|century|cycle|doubling)s?';
export const HEIGHT = '(?:k?m|(?:kilo)?met(?:er|re)s?|ft|f[oe]{2}t|miles?)';

export const CLIMATE = anyOf(
  'warming(?! (?:up|to|it|them) )|pre ?industrial|paris (?:[a-z]+ )?(?:agreement|accord|deal|goals?|targets?)|ipcc|emissions?|net zero',
  'carbon budget|climate (?:goals?|targets?|pledges?|polic(?:y|ies)|action|talks|summit)|global (?:[a-z]+ ){0,2}(?:temperatures?|heating)',
);

export const PREPOSITION =
  'in|on|at|by|for|over|since|during|across|from|with|per|between|within|after|under|around';

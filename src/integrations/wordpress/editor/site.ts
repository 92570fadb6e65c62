/** What the plugin's PHP tells the editors. */
export interface Site {
  /** The language of the site's pages, which may not be that of the editor. */
  lang: string;
  /** What `source-lang` is where the settings screen leaves it unset. */
  sourceLang: string;
  /** The page-wide elements of the settings screen, as markup. */
  defaults: string;
  /** Whether “Find quantities” is ticked. */
  finds: boolean;
  /** The attributes that each action of the table of rules gives a `<units-rule>`. */
  ruleActions: Record<string, Record<string, string>>;
  /** The names of our elements. */
  tags: string[];
  scriptUrl: string;
  stylesUrl: string;
  /** By language tag, in lower case. */
  packUrls: Record<string, string>;
  /** The title of each subject that a post can have. The empty one leaves it to the site. */
  subjects: Record<string, string>;
  /** What a `<units-switch>` says, by the attribute that replaces it. */
  switchTexts: Record<string, string>;
  words: Record<Label | Message | Advice, string>;
}

type Label =
  | 'quantity'
  | 'quantities'
  | 'convertTo'
  | 'via'
  | 'keepUnit'
  | 'leave'
  | 'subject'
  | 'subjectHelp'
  | 'switchTitle'
  | 'switchHelp'
  | 'switchChoices'
  | 'switchWording';
type Message = 'noPreview' | 'valueWins' | 'invalidSelector' | 'ruleNeedsWords' | 'ruleNeedsEffect';
export type Advice =
  | 'useSymbol'
  | 'writePlainNumber'
  | 'chooseSubject'
  | 'giveUnit'
  | 'giveFact'
  | 'sayIfChange'
  | 'removeFormatting';

export const QUANTITY_TAGS = ['unit-text', 'digit-text'];
export const QUANTITIES = QUANTITY_TAGS.join(', ');

/** Tells the editors' own `<span data-units="skip">` from their other spans. */
export const LEFT_CLASS = 'unit-text-left';

/** The button's icon, m², as a path in a square of 24. */
export const ICON =
  'M3 18v-8h1.6v1c.6-.8 1.3-1.2 2.2-1.2 1 0 1.8.5 2.2 1.3.7-.9 1.5-1.3 2.5-1.3 1.7 0 2.7 1.1 ' +
  '2.7 3V18h-1.7v-5c0-1.1-.4-1.7-1.4-1.7s-1.65.8-1.65 2V18h-1.7v-5c0-1.1-.4-1.7-1.4-1.7s-1.65.8-1.65 2V18z' +
  'M16 12v-1.1l2.7-2.7c.5-.5.7-.8.7-1.2 0-.5-.4-.8-.9-.8-.6 0-1 .4-1 1H16c0-1.4 1-2.3 2.5-2.3S21 5.7 21 6.9' +
  'c0 .8-.4 1.4-1.2 2.1l-1.7 1.7h3V12z';

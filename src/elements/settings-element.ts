import type { PropertyDeclarations } from 'lit';
import { attributeOf, SETTING_NAMES, type TypesetSettings as Settings } from '../engine/internal.js';
import { BaseElement } from './base-element.js';

/** An element that takes every setting, as an attribute and as a property. */
export class SettingsElement extends BaseElement {
  static override properties: PropertyDeclarations = Object.fromEntries(
    ['preset', ...SETTING_NAMES].map((name) => [name, { attribute: attributeOf(name) }]),
  );

  /** The name of a `<units-config name>` to take settings from. @attr */
  declare preset?: string;
  /** The gap between number and unit. @attr */
  declare space?: Settings['space'];
  /** What stands between units: a dot, or a gap. @attr */
  declare separator?: Settings['separator'];
  /** The group and decimal marks to show. @attr */
  declare method?: Settings['method'];
  /** The input's marks: `1,234.5` (normal) or `1.234,5` (reverse). @attr */
  declare order?: Settings['order'];
  /** The label set to use before that of the nearest `lang`. @attr */
  declare language?: Settings['language'];
  /** The language in which the source is written. @attr source-lang */
  declare sourceLang?: Settings['sourceLang'];
  /** HTML in the text's font, or MathML in the math font. @attr */
  declare alternative?: Settings['alternative'];
  /** A CSS colour. @attr */
  declare color?: Settings['color'];
  /** Any of `normal`, `bold`, `italic`, `sans`, `serif` and `mono`. @attr */
  declare font?: Settings['font'];
  /** Rounds or pads to this many decimal places. @attr */
  declare places?: Settings['places'];
  /** Rounds or pads to this many significant figures, of the uncertainty if there is one. @attr */
  declare figures?: Settings['figures'];
  /** Keeps rounding from adding zeros. @attr */
  declare pad?: Settings['pad'];
  /** The direction of rounding. @attr */
  declare rounding?: Settings['rounding'];
  /** Rewrites the power of ten, or moves it into an SI prefix. @attr */
  declare notation?: Settings['notation'];
  /** The symbols of the prefixes that `notation="prefix"` may choose. @attr */
  declare prefixes?: Settings['prefixes'];
  /** Groups numbers of five digits and more, or none. @attr */
  declare group?: Settings['group'];
  /** Writes `1.234(5)` or `1.234 ± 0.005`. @attr */
  declare uncertainty?: Settings['uncertainty'];
  /** Writes a quotient with a solidus, with negative powers, or stacked. @attr */
  declare per?: Settings['per'];
  /** Writes `85%` or `85 %`. @attr */
  declare percent?: Settings['percent'];
  /** Repeats the unit at both ends of a range, after every number, or not at all. @attr range-unit */
  declare rangeUnit?: Settings['rangeUnit'];
  /** Shows units as symbols, spelled out, or in the author's own words. @attr */
  declare form?: Settings['form'];
  /** Lines up the quantities of each table column: by the decimal mark, or part by part. @attr */
  declare columns?: Settings['columns'];
  /** The unit to convert to, or several with commas. @attr */
  declare to?: Settings['to'];
  /** Converts to the everyday unit of this system. @attr */
  declare system?: Settings['system'];
  /** What the page is about, which settles symbols such as the F of `425F`, and suits conversions to it. @attr */
  declare subject?: Settings['subject'];
  /** Rounds the result of a conversion to a multiple of this: `10`, `0.01`, `1/16`. @attr */
  declare step?: Settings['step'];
  /** A quantity to multiply or divide by, where that makes the source fit the target: `125 g/cup`. @attr */
  declare via?: Settings['via'];
  /** Where the converted quantity stands. @attr */
  declare conversion?: Settings['conversion'];
  /** Whether a temperature converts as a reading or as a difference. @attr */
  declare temperature?: Settings['temperature'];

  /** Whether a setting has ever been given. @internal */
  declare isConfigured?: boolean;

  /** @internal */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    const [name] = change;
    if (name !== undefined) {
      if (name !== 'value' && name !== 'unit') this.isConfigured = true;
      // Vue unsets a property that holds a number by writing 0, which would round or replace the quantity.
      const value: unknown = Reflect.get(this, name);
      if (typeof value === 'number') Reflect.set(this, name, String(value));
    }
    super.requestUpdate(...change);
  }
}

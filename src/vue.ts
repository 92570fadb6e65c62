// Types only. `import type {} from 'unit-text/vue'` teaches Vue's templates the tags.
import type { HTMLAttributes, PublicProps } from 'vue';
import type {
  DigitText,
  UnitsConfig,
  UnitsFind,
  UnitsKeywords,
  UnitsLabels,
  UnitsRegister,
  UnitsRule,
  UnitsSwitch,
  UnitText,
} from './index.js';
import type { TemplateProps } from './template-props.js';

type OwnProps<Host> = TemplateProps<Host> & {
  onUnitDiagnostic?: (event: HTMLElementEventMap['unit-diagnostic']) => void;
};

/** Vue's type checker takes a tag with a hyphen for a component, and reads its props from `$props`. */
type Tag<Host, More = unknown> = new () => Host & {
  $props: Omit<HTMLAttributes, keyof OwnProps<Host>> & OwnProps<Host> & PublicProps & More;
};

declare module 'vue' {
  interface GlobalComponents {
    'unit-text': Tag<UnitText>;
    'digit-text': Tag<DigitText>;
    'units-config': Tag<UnitsConfig>;
    'units-find': Tag<UnitsFind>;
    'units-labels': Tag<UnitsLabels, Record<string, unknown>>;
    'units-register': Tag<UnitsRegister>;
    'units-rule': Tag<UnitsRule>;
    'units-keywords': Tag<UnitsKeywords>;
    'units-switch': Tag<UnitsSwitch>;
  }
}

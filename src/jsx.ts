// Types only. `import type {} from 'unit-text/jsx'` teaches React's JSX the tags.
// This lets `tsc` find the module that is extended below. It leaves no trace in the declarations.
import type {} from 'react';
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

/** On a server, React writes a prop as it is spelled, so these need their attributes' names. */
type Attributes<Host> = Host extends { rangeUnit?: infer RangeUnit; sourceLang?: infer SourceLang }
  ? { 'range-unit'?: RangeUnit | undefined; 'source-lang'?: SourceLang | undefined }
  : unknown;

/** What JSX may set on one of the elements, beyond what every HTML element takes. */
type OwnProps<Host> = TemplateProps<Host> &
  Attributes<Host> & {
    'onunit-diagnostic'?: (event: HTMLElementEventMap['unit-diagnostic']) => void;
  };

type Props<Host, Common> = Omit<Common, 'ref' | keyof OwnProps<Host>> &
  OwnProps<Host> & { ref?: { current: Host | null } | ((element: Host | null) => void) | null | undefined };

/** The props of each tag, for any JSX library. `Common` is that library's props for a plain HTML element. */
export interface UnitTextTags<Common = unknown> {
  'unit-text': Props<UnitText, Common>;
  'digit-text': Props<DigitText, Common>;
  'units-config': Props<UnitsConfig, Common>;
  'units-find': Props<UnitsFind, Common>;
  'units-labels': Props<UnitsLabels, Common> & Record<string, unknown>;
  'units-register': Props<UnitsRegister, Common>;
  'units-rule': Props<UnitsRule, Common>;
  'units-keywords': Props<UnitsKeywords, Common>;
  'units-switch': Props<UnitsSwitch, Common>;
}

/** React's types are reached through its table of tags: an import would fail where it is not installed. */
type ReactProps<Tag extends keyof UnitTextTags, Tags> = UnitTextTags<Tags['span' & keyof Tags]>[Tag];

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX can be extended in no other way.
  namespace JSX {
    interface IntrinsicElements {
      'unit-text': ReactProps<'unit-text', this>;
      'digit-text': ReactProps<'digit-text', this>;
      'units-config': ReactProps<'units-config', this>;
      'units-find': ReactProps<'units-find', this>;
      'units-labels': ReactProps<'units-labels', this>;
      'units-register': ReactProps<'units-register', this>;
      'units-rule': ReactProps<'units-rule', this>;
      'units-keywords': ReactProps<'units-keywords', this>;
      'units-switch': ReactProps<'units-switch', this>;
    }
  }
}

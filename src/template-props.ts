// Types only: what a framework's template may set on an element.
import type { ReactiveElement } from 'lit';

type ReadOnlyMember = 'plainText' | 'spokenText' | 'diagnostics' | 'isConfigured' | 'selected';

type PropName<Host, Key extends keyof Host> = Key extends keyof ReactiveElement | ReadOnlyMember
  ? never
  : Host[Key] extends (...args: never) => unknown
    ? never
    : Key;

/** The properties of one of the elements, beyond those that every HTML element has. */
export type TemplateProps<Host> = {
  [Key in keyof Host & string as PropName<Host, Key>]?: Host[Key] | undefined;
};

import { css } from 'lit';

/** All is drawn in the font and the colour of the text around it, and so suits any theme. */
export const switchStyles = css`
  :host(:not([hidden])) {
    display: block;
  }
  /* A theme's rule for :focus would draw a box around it all. The button has its own ring. */
  :host(:focus) {
    outline: none !important;
  }
  [role='radiogroup'] {
    display: inline-flex;
    flex-wrap: wrap;
    column-gap: 1em;
    align-items: baseline;
  }
  [part='label'] {
    font-weight: bolder;
  }
  label {
    /* A finger needs 24 pixels. */
    padding-block: max(0.25em, 12px - 0.5em);
    cursor: pointer;
  }
  /* On a dark page that declares no color-scheme, the browser's own buttons are brightest when they are off. */
  input {
    box-sizing: border-box;
    width: 1em;
    height: 1em;
    margin: 0;
    margin-inline-end: 0.35em;
    padding: 0.17em;
    border: max(1px, 0.08em) solid;
    border-radius: 50%;
    background: none content-box;
    color: inherit;
    font: inherit;
    vertical-align: -0.15em;
    cursor: inherit;
    appearance: none;
  }
  input:checked {
    background-color: currentColor;
  }
  input:focus-visible {
    outline: 2px solid;
    outline-offset: 1px;
  }
  /* These drop backgrounds. */
  @media (forced-colors: active), print {
    input {
      appearance: auto;
    }
  }
`;

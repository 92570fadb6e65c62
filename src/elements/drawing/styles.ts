import { css, unsafeCSS, type CSSResult } from 'lit';
import { LOOKS, widthOf } from '../../engine/internal.js';

const look = (name: keyof typeof LOOKS): CSSResult => unsafeCSS(LOOKS[name]);

const width = (size: number): CSSResult => unsafeCSS(widthOf(size));

export const styles = css`
  :host {
    ${look('quantity')};
    /* Under a page's reset, a sign would change sides in right-to-left text. */
    unicode-bidi: plaintext !important;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  [part='number'] {
    direction: ltr;
  }
  .tabular [part='number'] {
    ${look('tabular')};
  }
  /* Real text of no size: a screen reader passes over alternative text where there is no text. */
  [data-speech],
  .source {
    ${look('unseen')};
    text-justify: none;
  }
  /* A browser works a rule with attr() out afresh for each quantity, so it holds nothing else. */
  [data-speech]::after {
    content: attr(data-speech);
  }
  /* Text in a slot with no box would be given one with a style of its own. */
  .source {
    display: inline;
  }
  .break,
  :host > slot {
    ${look('break')};
  }
  /* For content that could be given a size by the page's styles, stretch in a justified line, or turn it round. */
  .shut {
    display: inline-block;
    contain: strict;
  }
  /* The drawing raises a power itself. */
  span > ::slotted(*) {
    font: inherit !important;
    vertical-align: baseline !important;
    position: static !important;
  }

  .gap {
    ${look('gap')};
    word-spacing: 0;
    padding-left: var(--gap);
    --gap: ${width(4)};
  }
  .size1 {
    --gap: ${width(1)};
  }
  .size3 {
    --gap: ${width(3)};
  }
  .size5 {
    --gap: ${width(5)};
  }
  .space {
    padding-left: var(--unit-space, var(--gap));
  }
  .separator {
    padding-left: var(--unit-separator-space, var(--gap));
  }
  .group {
    padding-left: var(--unit-group-space, var(--gap));
  }
  mspace {
    width: 0;
  }
  /* An underline skips padding and, in Chromium, text that has no size at all. */
  span.space {
    padding-left: 0;
    word-spacing: var(--unit-space, var(--gap));
  }
  :host-context(a) .space {
    font-size-adjust: 0.04;
  }
  /* Here the space keeps its own width, which is near enough. */
  @supports not (font-size-adjust: 0) {
    span.gap:not(.group) {
      padding-left: 0;
      word-spacing: 0;
    }
  }

  .unseen {
    ${look('unseen')};
  }
  /* Keyframes stay out of the clipboard, so rich text shows the copy where it is pasted. */
  @keyframes unseen {
    0%,
    to {
      font-size: 0;
    }
  }
  .copy {
    animation: unseen 1s paused;
    font-size-adjust: none;
    line-height: 0;
    word-spacing: 0;
    letter-spacing: 0;
  }
  [data-sign] {
    pointer-events: none;
  }
  [data-sign]::before {
    content: attr(data-sign);
  }
  [data-shown]::before {
    content: attr(data-shown);
    visibility: hidden;
  }
  .sup,
  .raised {
    ${look('sup')};
  }
  .superior {
    ${look('superior')};
  }
  .sub {
    ${look('sub')};
  }

  .numerator {
    ${look('numerator')};
  }
  .denominator {
    ${look('denominator')};
  }
  .slash {
    ${look('slash')};
  }
  /* Every font has a solidus, which only needs the slope of a ½. Real text in a box of its own could not be found. */
  .slash::before {
    content: '/';
    display: inline-block;
    line-height: 0;
    text-indent: 0;
    transform: scaleY(0.92) skewX(-14deg);
  }

  .fraction {
    ${look('fraction')};
  }
  .limits {
    ${look('limits')};
  }
  /* A row that is a block itself would end a triple click. */
  .row:first-child::after {
    content: '';
    display: block;
  }
  .fraction > .row::after {
    ${look('rule')};
  }

  [inert] {
    /* Safari knows only this name, and the others know it too. */
    -webkit-user-select: none;
  }
  math {
    ${look('math')};
  }
  .inner {
    font-family: inherit;
  }
`;

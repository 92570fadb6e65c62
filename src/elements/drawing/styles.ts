import { css } from 'lit';

export const styles = css`
  :host {
    white-space: nowrap;
    /* Under a page's reset, a sign would change sides in right-to-left text. */
    unicode-bidi: plaintext !important;
    /* In capitals, mW is MW. */
    text-transform: none;
    font-variant-caps: normal;
  }
  [part='number'] {
    direction: ltr;
    /* So that every digit is as wide as a blank. */
    font-variant-numeric: tabular-nums;
    font-kerning: none;
  }
  [data-speech]::before {
    content: '' / attr(data-speech);
  }
  .break,
  slot {
    white-space: normal;
  }

  /*
   * A gap is a no-break space, so that it is copied and found. font-size-adjust takes the space's own width
   * away and, unlike font-size, leaves the em to give it an exact one.
   */
  .gap {
    font-size-adjust: 0;
    text-justify: none;
    padding-left: var(--gap);
    --gap: 0.2222em;
  }
  .size1 {
    --gap: 0.0556em;
  }
  .size3 {
    --gap: 0.1667em;
  }
  .size5 {
    --gap: 0.2778em;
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

  .gap,
  .unseen,
  .copy {
    line-height: 0;
    word-spacing: 0;
    letter-spacing: 0;
  }
  /* An underline skips padding and, in Chromium, text that has no size at all. */
  span.space {
    padding-left: 0;
    word-spacing: var(--unit-space, var(--gap));
  }
  :host-context(a) .space {
    font-size-adjust: 0.04;
  }
  .unseen {
    font-size: 0;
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
  }
  [data-shown]::before {
    content: attr(data-shown);
    visibility: hidden;
  }
  sup,
  sub,
  .raised {
    font-size: 0.7em;
    line-height: 0;
    vertical-align: 0.5em;
  }
  sub {
    vertical-align: -0.2em;
  }

  [inert] {
    /* Safari knows only this name, and the others know it too. */
    -webkit-user-select: none;
  }
  .fraction,
  .limits {
    display: inline-block;
    font-size: 0.72em;
    line-height: 1.2;
    vertical-align: -0.62em;
  }
  .fraction {
    text-align: center;
  }
  /* A row that is a block itself would end a triple click. */
  .row:first-child::after {
    content: '';
    display: block;
  }
  .fraction > ::after {
    border-top: 0.06em solid;
  }
  .limits {
    line-height: 0.95;
    margin: -0.5em 0;
    text-align: start;
    vertical-align: -0.4em;
  }
  math {
    font-weight: inherit;
    font-style: inherit;
  }
`;

import { css } from 'lit';

/*
 * A gap is a no-break space, so that it is copied and found. `font-size-adjust` takes the space's own width away
 * and, unlike `font-size`, leaves the em to give it an exact one. Powers and blanks are generated content, which
 * is never copied, beside unseen plain text, which is.
 */
export const styles = css`
  .root {
    white-space: nowrap;
    unicode-bidi: plaintext;
    font-variant-numeric: tabular-nums;
  }
  .root::before {
    content: '' / attr(data-speech);
  }
  [part='number'] {
    direction: ltr;
    unicode-bidi: isolate;
    font-kerning: none;
  }
  .break {
    white-space: normal;
  }

  .copy {
    font-size: 0;
  }
  .copy,
  [data-gap] {
    line-height: 0;
    letter-spacing: 0;
    word-spacing: 0;
  }
  [data-gap] {
    font-size-adjust: 0;
    --gap: 0.2222em;
    letter-spacing: var(--gap);
  }
  [data-gap='1'] {
    --gap: 0.0556em;
  }
  [data-gap='3'] {
    --gap: 0.1667em;
  }
  [data-gap='5'] {
    --gap: 0.2778em;
  }
  .space {
    letter-spacing: var(--unit-space, var(--gap));
  }
  .separator {
    letter-spacing: var(--unit-separator-space, var(--gap));
  }
  .group {
    letter-spacing: var(--unit-group-space, var(--gap));
  }
  .group::before {
    content: '\\a0';
  }

  [data-shown]::before {
    content: attr(data-shown);
  }
  .blank::before,
  .raised::before {
    visibility: hidden;
  }
  sup,
  sub,
  .raised {
    font-size: 0.72em;
    line-height: 0;
    vertical-align: 0.5em;
  }
  sub {
    vertical-align: -0.25em;
  }

  [inert] {
    -webkit-user-select: none;
    user-select: none;
  }
  .fraction,
  .limits {
    display: inline-grid;
    font-size: 0.72em;
    line-height: 1.2;
    vertical-align: 0.62em;
  }
  .fraction {
    text-align: center;
  }
  .fraction > :last-child {
    border-top: 0.06em solid;
  }
  .limits {
    line-height: 0.95;
    margin: -0.5em 0;
    text-align: start;
    vertical-align: 0.55em;
  }
  math {
    font-weight: inherit;
    font-style: inherit;
  }
`;

export const STYLES = `
:root {
  color-scheme: light dark;
  --faint: #595f68; --line: #d5d9de; --link: #0a58b0; --ground: #f3f5f7;
  --refused: #ffd9d4; --missed: #ffeaa6; --converted: #d3f0d9; --unchanged: #e4e8ec;
}
@media (prefers-color-scheme: dark) {
  :root {
    --faint: #aab1ba; --line: #3b4148; --link: #86b9ff; --ground: #23272c;
    --refused: #652821; --missed: #594708; --converted: #1a4a28; --unchanged: #363c43;
  }
}
body { background: Canvas; font: 1rem/1.45 system-ui, sans-serif; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0.25rem; }
h2 { margin: 2.5rem 0 0.25rem; }
h3 { margin: 0; font-size: 1.05rem; }
p { margin: 0.4rem 0; }
a { color: var(--link); }
small, summary, cite { color: var(--faint); font-size: 0.875rem; font-style: normal; font-weight: normal; }
summary { cursor: pointer; }
nav { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: 0.5rem; margin: 1rem 0; }
nav a { padding: 0.5rem 0.75rem; border-radius: 0.4rem; background: var(--fate, var(--ground)); color: inherit; text-decoration: none; }
nav b { display: block; font-size: 1.5rem; }
article { padding: 0.7rem 0; border-top: 1px solid var(--line); }
article:first-of-type { margin-top: 0.8rem; }
ul { margin: 0.25rem 0; padding: 0; list-style: none; }
li { display: grid; grid-template-columns: 1fr 5.5rem 14rem; gap: 0 1rem; align-items: baseline; padding: 0.1rem 0; }
cite { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
mark { white-space: nowrap; padding: 0 0.15em; border-radius: 0.2em; background: var(--fate); color: inherit; }
code { padding: 0.1em 0.3em; border-radius: 0.2em; background: var(--ground); font-size: 0.85rem; user-select: all; }
.rule { font-size: 0.875rem; }
.notice { padding: 0.5rem 0.75rem; border-left: 4px solid #c9820a; background: var(--ground); }
.refused { --fate: var(--refused); }
.missed { --fate: var(--missed); }
.converted { --fate: var(--converted); }
.unchanged { --fate: var(--unchanged); }
@media (max-width: 40rem) {
  li { grid-template-columns: minmax(0, 1fr) auto; }
  li > span { grid-column: 1 / -1; }
  li > small { order: 1; }
  mark { white-space: normal; }
}
`;

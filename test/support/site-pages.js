// Pages that the command and the rehype plugin must both get right.

/** Markup, and the text of each quantity once it is pre-rendered. */
export const CLEAN_PAGES = {
  'words and digits': [
    '<unit-text>10 square meter per second</unit-text><digit-text method="1">1,234.5</digit-text>',
    ['10 m²/s', '1.234,5'],
  ],
  'nested configs': [
    `<units-config places="1" range-unit="repeat"><p><unit-text>1-2 m</unit-text></p>
    <units-config places="2"><unit-text>1 m</unit-text></units-config></units-config><unit-text>1 m</unit-text>`,
    ['1.0 m – 2.0 m', '1.00 m', '1 m'],
  ],
  'presets that come later': [
    `<unit-text preset="comma">1.5 m</unit-text><units-config name="comma" method="1"></units-config>
    <units-config name="default" places="2"></units-config>`,
    ['1,50 m'],
  ],
  'labels, registrations and lang': [
    `<p lang="de-CH"><unit-text>2 didots/s</unit-text></p><unit-text>2 didot/s</unit-text>
    <units-register keywords="didot title"></units-register><unit-text>1 title</unit-text>
    <units-labels didot="dd" title="no label"></units-labels><units-labels lang="de" second="Sek"></units-labels>`,
    ['2 dd/Sek', '2 dd/s', '1 title'],
  ],
  'a value with a fallback': ['<p><unit-text value="5 milligram">five</unit-text></p>', ['5 mg']],
  'numbers with a unit': [
    `<p lang="de"><unit-text value="1.125" unit="km" to="mi"></unit-text>; <unit-text unit="km">2.125</unit-text></p>
    <unit-text value="5.551115123125783e-17" unit="degC" places="1" to="degF"></unit-text>`,
    ['1,125 km (0,699 mi)', '2,125 km', '0.0 °C (32.0 °F)'],
  ],
  'missing numbers': [
    '<unit-text unit="degC"></unit-text><unit-text value="NaN" unit="m">5 m</unit-text><unit-text value="" unit="m">5 m</unit-text>',
    ['—', '—', '—'],
  ],
  'an empty value': ['<unit-text value="">5 milligram</unit-text>', ['5 mg']],
  'markup in the content': ['<unit-text><code>5 kg*m</code><sup>2</sup></unit-text>', ['5 kg⋅m²']],
  'text that looks like markup': [
    `<unit-text>&lt;5 m</unit-text><unit-text>11"</unit-text><units-labels meter="&lt;i>"></units-labels>`,
    ['< 5 <i>', '11″'],
  ],
  'a <units-find>, and only what is inside it': [
    '<p>1 kg</p><units-find><p>Walk 14 kilometres with <b>2 kg</b>, or <unit-text>3 kg</unit-text>.</p></units-find>',
    ['14 kilometres', '2 kg', '3 kg'],
  ],
  'the settings and presets around a found quantity': [
    `<units-config name="one" places="1"></units-config><units-find preset="one" form="symbol">
    <p>A 5 kilogram bag</p><units-config to="m"><p>It is 2 km</p></units-config></units-find>`,
    ['5.0 kg', '2.0 km (2000.0 m)'],
  ],
  'a power after a found quantity': [
    '<units-find><p>A 5 m<sup>2</sup> rug, 6 m long</p></units-find>',
    ['5 m²', '6 m'],
  ],
  'what <units-find> leaves alone': [
    `<units-find><p title="1 kg"><code>2 kg</code> <span data-units="skip">3 kg</span> <textarea>4 kg</textarea>
    <svg><text>5 kg</text></svg> <span contenteditable>6 kg</span> 7 <b>kg</b>, but 8 kg</p></units-find>`,
    ['8 kg'],
  ],
  'a declared shadow root': [
    `<units-config places="1"><div><template shadowrootmode="open"><unit-text>1 meter</unit-text></template></div>
    </units-config><template><unit-text>{{ length }}</unit-text></template>`,
    ['1.0 m', '{{ length }}'],
  ],
};

/** Markup, its text once it is pre-rendered, and the codes of its diagnostics. */
export const FAULTY_PAGES = {
  'an unknown word': ['<unit-text>5 meter blorp</unit-text>', '5 m blorp', ['unknown-word']],
  'a value that is no number': [
    '<unit-text value="1,5" unit="km"></unit-text>',
    '1,5 km',
    ['invalid-setting'],
  ],
  'a wrong setting': ['<unit-text space="huge">5 meter</unit-text>', '5 m', ['invalid-setting']],
  'a wrong category': ['<units-register category="units"></units-register>', '', ['invalid-setting']],
  'a tilde that Markdown took': ['<unit-text>5<del>7 kg</del></unit-text>', '5–7 kg', ['markdown-emphasis']],
  'a tag that closes itself': [
    '<p>Take <unit-text value="5 milligram" places="1"/> or <unit-text value="1 gram"/>daily.</p>',
    'Take 5.0 mg or 1 gdaily.',
    ['unclosed-tag', 'unclosed-tag'],
  ],
  'a tag that a tool closed too late': [
    '<p>Take <unit-text value="5 milligram"> <a href="/">daily</a>.</unit-text></p>',
    'Take 5 mg daily.',
    ['unclosed-tag'],
  ],
  'a quantity in SVG': ['<svg><text><unit-text>5 meter</unit-text></text></svg>', '5 meter', ['markup']],
};

const UNUSED = [
  // The engine's regular expressions need a newer browser than adopted style sheets do, so no polyfill can help.
  [/\w+\.ShadowRoot&&.*?"replace"in CSSStyleSheet\.prototype/, 'true'],
  [/\w+\.reactiveElementPolyfillSupport/, 'void 0'],
  // With no polyfill to call, Lit's short name for the global object has one use left.
  [/\w+\?\.\(\{ReactiveElement:\w+\}\),\(\w+/, '(globalThis'],
  // Without the polyfill, this function hands a style sheet back as it is.
  [/(?<=\.unshift\()\w+(?=\(\w+\)\))/, ''],
  // Only a reflected attribute that holds script needs a trusted type.
  [/\w+\.trustedTypes/, 'void 0'],
  // The script has no decorators, and so need not add their globals to the page.
  [/Symbol\.metadata\?\?=.*?new WeakMap/, ''],
  [/this\[Symbol\.metadata\]/, 'null'],
  // Lit assumes each of its default options where a property states none.
  [/\{attribute:!0,type:String,.*?\}/, '{}'],
  // Each element would search all its properties for one with an accessor of its own, and none has one.
  [/\w+\.size>0(?=\)for)/, 'false'],
];

/** Settles at build time what Lit tests for, so that unused branches drop out. The padding keeps the source map true. */
export const withoutLitFallbacks = () => ({
  name: 'without-lit-fallbacks',
  transform(code, id) {
    if (!id.includes('reactive-element')) return null;
    for (const [test, answer] of UNUSED) code = code.replace(test, ({ length }) => answer.padEnd(length));
    return { code, map: null };
  },
});

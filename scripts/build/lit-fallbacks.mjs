// The engine's regular expressions need a newer browser than adopted style sheets do, so no polyfill can help.
const FEATURE_TESTS = [
  [/\w+\.ShadowRoot&&.*?"replace"in CSSStyleSheet\.prototype/, 'true'],
  [/\w+\.reactiveElementPolyfillSupport/, 'void 0'],
];

/** Answers Lit's feature tests at build time, so that its fallbacks drop out. The padding keeps the source map true. */
export const withoutLitFallbacks = () => ({
  name: 'without-lit-fallbacks',
  transform(code, id) {
    if (!id.includes('reactive-element')) return null;
    for (const [test, answer] of FEATURE_TESTS)
      code = code.replace(test, ({ length }) => answer.padEnd(length));
    return { code, map: null };
  },
});

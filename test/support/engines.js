// For the few tests of something that one engine cannot do.
export const isWebKit = navigator.vendor.startsWith('Apple');

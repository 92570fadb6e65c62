// For the few tests of something that one engine cannot do.
export const isWebKit = navigator.vendor.startsWith('Apple');

export const isFirefox = navigator.userAgent.includes('Firefox');

/** Puts `,` between the groups of a whole number. In India all groups but the last have two digits. */
export const groupWhole = (digits: string, size = 3): string =>
  digits.replace(size === 2 ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, ',');

export const groupFraction = (digits: string): string => digits.replace(/\d{3}\B/g, '$&,');

export const ungroup = (digits: string): string => digits.replace(/,/g, '');

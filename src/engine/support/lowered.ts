/** Writes each digit as a subscript: CO2 becomes CO₂. */
export const lowerDigits = (text: string): string =>
  text.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'.charAt(Number(digit)));

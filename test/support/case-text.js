/** The cases take all kinds of space as one, and leave those around an en dash and after a comparator open. */
export const comparable = (text) =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?– ?/g, '–')
    .replace(/([<>≤≥≈~∼≪≫≲≳]) /g, '$1');

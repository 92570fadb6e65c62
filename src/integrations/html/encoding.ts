import { applyEdits, toAscii, type Edit } from './edits.js';

/** The text of a file, and the way back to its bytes. */
export interface Decoded {
  text: string;
  /** The file with these edits made, and every other byte as it was. */
  write: (edits: readonly Edit[]) => Buffer;
}

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-8', mark: Buffer.from([0xef, 0xbb, 0xbf]) },
  { encoding: 'utf-16le', mark: Buffer.from([0xff, 0xfe]) },
  { encoding: 'utf-16be', mark: Buffer.from([0xfe, 0xff]) },
];

function declaredEncoding(raw: string): string | undefined {
  const [head = ''] = raw.split(/<body\b/i, 1);
  const label = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i.exec(head.replace(/<!--[^]*?-->/g, ''))?.[1];
  // A declaration that could be read as ASCII is not in UTF-16, and browsers take it for UTF-8.
  return label && /^utf-?(8|16)/i.test(label) ? 'utf-8' : label;
}

function decodeAs(label: string, bytes: Buffer, isDeclared: boolean): string {
  try {
    const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
    // Unless it streams, Node reads windows-1252 as ISO 8859-1, with no dashes or euro sign.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    if (!text.includes('\0')) return text;
  } catch (cause) {
    if (cause instanceof RangeError) {
      throw new Error(`Its encoding “${label}” is unknown: save it as UTF-8.`, { cause });
    }
    const fault = isDeclared
      ? `It is not valid ${label.toUpperCase()}`
      : 'It is not UTF-8, and declares no other encoding';
    throw new Error(`${fault}: save it as UTF-8, or name its encoding in <meta charset>.`, { cause });
  }
  throw new Error('It is not text, or is UTF-16 with no byte order mark: save it as UTF-8.');
}

function encodeAs(encoding: string, text: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Writes what is new as character references, which every encoding reads alike. */
function writeAscii(raw: string, edits: readonly Edit[]): Buffer {
  const escaped = edits.map((edit) => ({ ...edit, text: toAscii(edit.text) }));
  return Buffer.from(applyEdits(raw, escaped), 'latin1');
}

/** Finds the encoding as a browser does: by the byte order mark, then by `<meta>`. */
export function decode(bytes: Buffer): Decoded {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length)));
  if (marked) {
    const { encoding, mark } = marked;
    const text = decodeAs(encoding, bytes.subarray(mark.length), true);
    return { text, write: (edits) => Buffer.concat([mark, encodeAs(encoding, applyEdits(text, edits))]) };
  }

  const raw = bytes.toString('latin1');
  const declared = declaredEncoding(raw);
  const text = decodeAs(declared ?? 'utf-8', bytes, declared !== undefined);
  const isSingleByte = text.length === bytes.length;
  // Only its server knows how a whole page of ASCII that declares nothing will be read.
  const isUnknown = !declared && isSingleByte && /<(!doctype|html|head)\b/i.test(text);
  if (!isUnknown && (declared ?? 'utf-8') === 'utf-8') {
    return { text, write: (edits) => Buffer.from(applyEdits(text, edits)) };
  }
  const write = (edits: readonly Edit[]): Buffer => {
    if (isSingleByte) return writeAscii(raw, edits);
    throw new Error(`${declared} cannot be written: save the file as UTF-8.`);
  };
  return { text, write };
}

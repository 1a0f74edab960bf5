import { isUtf8 } from 'node:buffer';
import { asBuffer, startsWith } from './byte-reader.ts';
import { FormatError, damaged } from './format-error.ts';
import { LIMITS } from './limits.ts';

export interface TextEncoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark; line endings as they were. */
  text: string;
  encoding: TextEncoding;
}

export const PLAIN_UTF8: TextEncoding = { name: 'utf-8', bom: false };

/** Bytes 0x80–0x9f, where Windows-1252 departs from Latin-1. Node 20's TextDecoder gets them wrong. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function detectEncoding(bytes: Uint8Array): TextEncoding {
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) {
    throw new FormatError('The file is saved as UTF-32.', 'Save it as UTF-8.');
  }
  if (startsWith(bytes, '\xff\xfe')) return { name: 'utf-16le', bom: true };
  if (startsWith(bytes, '\xfe\xff')) return { name: 'utf-16be', bom: true };
  if (bytes.length >= 2 && (bytes[0] === 0) !== (bytes[1] === 0)) {
    return { name: bytes[0] === 0 ? 'utf-16be' : 'utf-16le', bom: false };
  }
  const bom = startsWith(bytes, '\xef\xbb\xbf');
  if (isUtf8(bytes)) return { name: 'utf-8', bom };
  if (!bom) return { name: 'windows-1252', bom };
  throw new FormatError(
    'The file is marked as UTF-8, but part of it is in another encoding.',
    'Open it in a text editor, retype the characters that look wrong, and save it as UTF-8.',
  );
}

export function decodeText(bytes: Uint8Array): DecodedText {
  if (bytes.length > LIMITS.textBytes) {
    throw new FormatError(
      `The file is over the limit of ${LIMITS.textBytes} bytes for text.`,
      'Split it into several.',
    );
  }
  const encoding = detectEncoding(bytes);
  const text = decodeAs(asBuffer(bytes), encoding);
  return { text: encoding.bom ? text.slice(1) : text, encoding };
}

function decodeAs(bytes: Buffer, { name }: TextEncoding): string {
  if (name === 'utf-8') return bytes.toString('utf8');
  if (name === 'windows-1252') {
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252_EXTRAS.charAt(c.charCodeAt(0) - 0x80));
  }
  if (bytes.length % 2 !== 0) throw damaged('its UTF-16 text ends within a character');
  return (name === 'utf-16le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
}

/** The inverse of `decodeText`, so that an edited file keeps its encoding. */
export function encodeText({ text, encoding }: DecodedText): Buffer {
  const marked = encoding.bom ? `\ufeff${text}` : text;
  switch (encoding.name) {
    case 'utf-8':
      return Buffer.from(marked);
    case 'utf-16le':
      return Buffer.from(marked, 'utf16le');
    case 'utf-16be':
      return Buffer.from(marked, 'utf16le').swap16();
    case 'windows-1252':
      return Buffer.from(Array.from(text, windows1252Byte));
  }
}

function windows1252Byte(character: string): number {
  const extra = WINDOWS_1252_EXTRAS.indexOf(character);
  if (extra >= 0) return 0x80 + extra;
  const code = character.charCodeAt(0);
  if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
  throw new FormatError(
    `The file is saved as Windows-1252, which has no "${character}".`,
    'Convert the file to UTF-8 first, or leave that character out.',
  );
}

/** Turns CRLF into LF in text of any 8-bit encoding. Data with a NUL byte is no such text, and stays as it is. */
export function withUnixLineEndings(bytes: Uint8Array): Uint8Array {
  const buffer = asBuffer(bytes);
  if (!buffer.includes('\r\n') || buffer.includes(0)) return bytes;
  return Buffer.from(buffer.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

import { isUtf8 } from 'node:buffer';
import { quote } from '../pure/wording.ts';
import { isRecord } from '../support/json.ts';
import { asBuffer, startsWith } from './byte-reader.ts';
import {
  CODE_PAGES,
  type CodePage,
  codePageFor,
  decodeCodePage,
  encodeCodePage,
  isCodePage,
  languagesInStrings,
} from './code-pages.ts';
import { FormatError, damaged } from './format-error.ts';
import { LIMITS } from './limits.ts';

export interface TextEncoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | CodePage;
  bom: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark; line endings as they were. */
  text: string;
  encoding: TextEncoding;
}

export const PLAIN_UTF8: TextEncoding = { name: 'utf-8', bom: false };

export function isTextEncoding(value: unknown): value is TextEncoding {
  if (!isRecord(value) || typeof value.name !== 'string' || typeof value.bom !== 'boolean') return false;
  return /^utf-(8|16[lb]e)$/.test(value.name) || isCodePage(value.name);
}

/** Says which languages a text has, from its bytes read as Latin-1. That tells the code page, if it has one. */
type LanguageFinder = (text: string) => string[];

function detectEncoding(bytes: Buffer, languagesIn: LanguageFinder): TextEncoding {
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
  if (!bom) return { name: codePageFor(bytes, languagesIn(bytes.toString('latin1'))), bom };
  throw new FormatError(
    'The file is marked as UTF-8, but part of it is in another encoding.',
    'Open it in a text editor, retype the characters that look wrong, and save it as UTF-8.',
  );
}

export function decodeText(bytes: Uint8Array, languagesIn: LanguageFinder = languagesInStrings): DecodedText {
  if (bytes.length > LIMITS.textBytes) {
    throw new FormatError(
      `The file is over the limit of ${LIMITS.textBytes} bytes for text.`,
      'Split it into several.',
    );
  }
  const encoding = detectEncoding(asBuffer(bytes), languagesIn);
  const text = decodeAs(asBuffer(bytes), encoding);
  return { text: encoding.bom ? text.slice(1) : text, encoding };
}

function decodeAs(bytes: Buffer, { name }: TextEncoding): string {
  if (name === 'utf-8') return bytes.toString('utf8');
  if (isCodePage(name)) return decodeCodePage(bytes, name);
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
    default:
      return encodeExactly(text, encoding.name);
  }
}

function encodeExactly(text: string, codePage: CodePage): Buffer {
  const bytes = encodeCodePage(text, codePage);
  if (decodeCodePage(bytes, codePage) === text) return bytes;
  const isLost = (character: string): boolean =>
    decodeCodePage(encodeCodePage(character, codePage), codePage) !== character;
  throw new FormatError(
    `The file is saved as ${CODE_PAGES[codePage]}, which has no ${quote([...new Set(text)].find(isLost) ?? '')}.`,
    'Convert the file to UTF-8 first, or leave that character out.',
  );
}

/** Turns CRLF into LF in text of any 8-bit encoding. Data with a NUL byte is no such text, and stays as it is. */
export function withUnixLineEndings(bytes: Uint8Array): Uint8Array {
  const buffer = asBuffer(bytes);
  if (!buffer.includes('\r\n') || buffer.includes(0)) return bytes;
  return Buffer.from(buffer.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
}

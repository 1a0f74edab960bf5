import Papa from 'papaparse';
import { CODE_PAGES, isCodePage, languagesBeyondAscii } from '../../formats/code-pages.ts';
import { naming } from '../../formats/format-error.ts';
import { decodeText } from '../../formats/text.ts';
import type { Mod } from '../../mod/mod.ts';
import { languagesOf, translationsOf } from '../../mod/strings.ts';
import { groupBy } from '../../pure/collections.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { withoutDefaced } from './defaced.ts';
import { type StringEdit, writeStrings } from './write-strings.ts';

const KEY_HEADING = 'key';
const DELIMITERS = [',', ';', '\t', '|'];
/** A spreadsheet would run these as formulas. An apostrophe keeps them text, and is taken off again on import. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** UTF-8 with a byte-order mark, without which Excel misreads it. */
export function stringsAsCsv(mod: Mod): Uint8Array {
  const languages = languagesOf(mod.game);
  const rows = Array.from(
    groupBy(translationsOf(mod), ({ key }) => key),
    ([key, texts]) => [
      key,
      ...languages.map((wanted) => texts.findLast(({ language }) => language === wanted)?.value.text ?? ''),
    ],
  );
  const safe = rows.map((row) => row.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  return Buffer.from(`\ufeff${Papa.unparse([[KEY_HEADING, ...languages], ...safe])}\r\n`);
}

interface Table {
  rows: string[][];
  headerRow: number;
  /** By column. */
  languages: (string | undefined)[];
  errors: Papa.ParseError[];
}

/** The delimiter is the one that shows a row of languages. A title or a "sep=" line above that row does no harm. */
function findTable(text: string, known: readonly string[]): Table | undefined {
  const languageOf = (cell: string): string | undefined =>
    known.find((code) => code.toLowerCase() === cell.trim().toLowerCase().replace(/[_ ]/, '-'));
  const lines = text.replace(/\r\n?/g, '\n');
  const tables = DELIMITERS.flatMap((delimiter): Table[] => {
    const { data: rows, errors } = Papa.parse<string[]>(lines, { delimiter, newline: '\n' });
    const headerRow = rows.findIndex((row) => row.length > 1 && row.some(languageOf));
    return headerRow < 0 ? [] : [{ rows, errors, headerRow, languages: rows[headerRow]?.map(languageOf) ?? [] }];
  });
  return tables.sort((a, b) => b.languages.filter(Boolean).length - a.languages.filter(Boolean).length)[0];
}

function languagesInTable({ rows = [], languages = [] }: Partial<Table> = {}): string[] {
  return languagesBeyondAscii(
    rows.flatMap((row) =>
      languages.flatMap((language, column) => (language ? [[language, row[column] ?? ''] as const] : [])),
    ),
  );
}

/** An empty cell, or a key that the table lacks, changes nothing. */
export function planStringImport(mod: Mod, name: string, bytes: Uint8Array): ChangeSet {
  const known = languagesOf(mod.game);
  const { text, encoding } = naming(name, () => decodeText(bytes, (raw) => languagesInTable(findTable(raw, known))));
  const table = findTable(text.normalize('NFC'), known);
  if (!table)
    throw new UserError(
      `${name} has no row of headings with a language in it.`,
      `Save it as CSV, with the headings "${KEY_HEADING}" and such as ${listOf(known.slice(0, 2))}.`,
    );
  const {
    rows,
    headerRow,
    languages,
    errors: [error],
  } = table;
  const refuse = (row: number, cause: string, hint: string): never => {
    throw new UserError(`${name}, row ${row + 1}: ${cause}.`, hint);
  };
  if (error)
    refuse(
      error.row ?? 0,
      'a quote is not closed, or is followed by more text',
      'Write a quote within a cell twice, or save the table again from a spreadsheet.',
    );

  const headings = rows[headerRow]?.map((cell) => cell.trim()) ?? [];
  const named = headings.findIndex((heading) => heading.toLowerCase() === KEY_HEADING);
  const keyColumn = named >= 0 ? named : headings.findIndex((heading, column) => heading !== '' && !languages[column]);
  if (keyColumn < 0) refuse(headerRow, 'no column holds the keys', `Head that column "${KEY_HEADING}".`);

  // A space may be meant in a text, unless the headings show that one follows every delimiter.
  const isPadded = rows[headerRow]?.slice(1).every((cell) => cell.startsWith(' '));
  const edits = new Map<string, StringEdit>();
  rows.forEach((row, index) => {
    const cells = row
      .map((cell) => (isPadded ? cell.trimStart() : cell))
      .map((cell) => (cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell));
    const key = cells[keyColumn]?.trim() ?? '';
    if (index <= headerRow || key === headings[keyColumn]) return;
    if (cells.slice(headings.length).some((cell) => cell.trim() !== ''))
      refuse(
        index,
        'it has more cells than there are headings',
        'Put text with a comma or semicolon in double quotes.',
      );
    if (/\p{Cc}/u.test(key)) refuse(index, `the key ${quote(key)} has an invisible character`, 'Type the key again.');
    languages.forEach((language, column) => {
      const cell = cells[column] ?? '';
      if (!language || cell.trim() === '') return;
      if (key === '') refuse(index, `the text ${quote(cell)} has no key`, 'Give it one, or delete the row.');
      if ((edits.get(`${language} ${key}`)?.text ?? cell) !== cell)
        refuse(index, `${quote(key)} has another ${language} text further up`, 'Keep one of them.');
      edits.set(`${language} ${key}`, { language, key, text: cell });
    });
  });

  const changes = new Changes(mod);
  const intact = withoutDefaced(mod, [...edits.values()]);
  writeStrings(changes, intact);
  if (intact.length < edits.size)
    changes.notes.push({
      message: `${countOf(edits.size - intact.length, 'text is', 'texts are')} left alone, where the table has "?" in place of letters. Save it as "CSV UTF-8" to keep them.`,
    });
  const ignored = headings.filter((heading, column) => heading !== '' && column !== keyColumn && !languages[column]);
  if (ignored.length > 0)
    changes.notes.push({
      message: `${countOf(ignored.length, 'column is', 'columns are')} no language of the game, and left out: ${listOf(ignored.map(quote))}.`,
    });
  if (isCodePage(encoding.name))
    changes.notes.push({
      message: `${name} is not Unicode, so it is read as ${CODE_PAGES[encoding.name]}. If any text looks wrong below, save it as "CSV UTF-8".`,
    });
  return changes.finish(`Import strings from ${name}`);
}

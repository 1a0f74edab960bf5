// What the texts of a map and of a campaign share: their first lines, and the section `stored` at their end.
import type { Game } from '../../../games/game.ts';
import { GAMES } from '../../../games/games.ts';
import { GAME_IDS } from '../../../games/ids.ts';
import { type YamlMap, type YamlNode, field, textOf } from '../../../pure/yaml-tree.ts';
import type { Outcome } from '../../finding.ts';
import type { SourceFile } from '../../source-file.ts';
import type { Vocabulary } from '../../triggers/vocabulary.ts';
import { yamlOf } from '../../yaml-file.ts';
import { oneOf } from '../fields/value-types.ts';
import type { MapOrCampaign, StoredKeys } from '../model.ts';
import { type PrintedEntry, printEntries, printFile } from './print.ts';
import { INVALID_MAP, TextReader } from './reader.ts';
import { STEP_SECTIONS, readStepTypes, stepTypesIn } from './step-types.ts';
import { printStoredKeys, readStoredKeys } from './stored-keys.ts';
import { typingSlipsIn } from './typing-slips.ts';

const TEXT_VERSION = '1';
export const DOCUMENT_KEYS = ['version', 'game'];
const STORED_SECTIONS = ['keys', ...Object.values(STEP_SECTIONS), 'terrains', 'tiles'];
const ABOUT_STORED = "# What the game's editor had stored besides. There is no need to change anything below.";

/** What a text is read and written by, which is a mod's if there is one. */
export interface TextSetting {
  /** For a text that does not name its own. */
  game: Game;
  vocabulary: Vocabulary;
}

export interface OpenDocument {
  root: YamlMap;
  reader: TextReader;
  game: Game;
  stored?: YamlNode;
  keys?: StoredKeys;
}

/** `read` is given a text that is YAML of our version, with keys at its top. */
export function readDocument<T>(
  file: SourceFile,
  setting: TextSetting,
  example: string,
  read: (document: OpenDocument) => T | undefined,
): Outcome<T> {
  const slips = typingSlipsIn(file.attempt('', file.decoded).value?.text ?? '');
  if (slips.length > 0)
    return {
      findings: slips.map(({ at, ...slip }) => file.finding(at, { rule: INVALID_MAP, severity: 'error', ...slip })),
    };
  const { value: parsed, findings } = yamlOf(file);
  if (!parsed) return { findings };
  const { root, ignored } = parsed;
  const named = field(root, 'game');
  const game = Object.values(GAMES).find(({ id }) => id === textOf(named)) ?? setting.game;
  const reader = new TextReader(file, game.maps, stepTypesIn(setting.vocabulary));
  const version = field(root, 'version');
  let value: T | undefined;
  if (root.kind !== 'map') {
    reader.refuse({ start: root.start, end: root.start }, 'The file has no keys.', `Start it with ${example}.`);
  } else if (version && textOf(version) !== TEXT_VERSION) {
    reader.refuse(
      version,
      'The file is for a later version of Groovebench.',
      `Update Groovebench, or write "version: ${TEXT_VERSION}".`,
    );
  } else {
    if (named) oneOf(GAME_IDS).read(named, reader, 0);
    if (ignored)
      reader.refuse(
        ignored,
        'Reading stops at the "---" or "..." above, so this would be left out.',
        'Remove that line.',
      );
    const stored = field(root, 'stored');
    if (stored?.kind === 'map') reader.refuseOtherKeys(stored, STORED_SECTIONS, 'the section "stored"');
    else if (stored) reader.refuseValue(stored, 'what was exported', 'Put that back, or delete "stored".');
    reader.typesOf = readStepTypes(stored, reader);
    value = read({ root, reader, game, stored, keys: readStoredKeys(field(stored, 'keys'), reader) });
  }
  return { value, findings: [...findings, ...reader.findings] };
}

export function printDocument(content: MapOrCampaign, entries: PrintedEntry[], alsoStored: PrintedEntry[]): string {
  const keys: PrintedEntry[] = content.stored?.size ? [['keys', printEntries(printStoredKeys(content.stored))]] : [];
  const stored = [...keys, ...alsoStored];
  const top = printFile([['version', TEXT_VERSION], ['game', content.game], ...entries]);
  return stored.length > 0 ? `${top}\n${ABOUT_STORED}\n${printFile([['stored', printEntries(stored)]])}` : top;
}

import fs from 'node:fs';
import path from 'node:path';
import { ByteReader } from '../formats/byte-reader.ts';
import { decodePlainPng } from '../formats/image/plain-png.ts';
import { STOCK_PALETTE_PATH } from '../games/folder-templates.ts';
import type { Game } from '../games/game.ts';
import { DEFAULT_GAME, GAMES, decodePack } from '../games/games.ts';
import { PACK } from '../games/packed-mod.ts';
import { resolveFolder } from '../games/user-settings.ts';
import { gameOfModsFolder } from '../games/whose-folder.ts';
import { isFile } from '../support/files.ts';
import { lazy, memoized } from '../support/memo.ts';
import { asUserError } from '../support/system-error.ts';
import type { Environment } from './environment.ts';
import { DEFAULT_OUTPUT, SETTINGS, type Snapshot } from './mod-folder.ts';
import { schemasFor } from './schema/load.ts';
import type { Schema } from './schema/schema.ts';
import { settingsIn } from './settings.ts';
import type { SourceFile } from './source-file.ts';

export interface GameChoice {
  game: Game;
  /** Completes "It is for Wargroove 2, …". */
  reason: string;
}

const ALL_GAMES = Object.values(GAMES);
const LARGEST_MOD_DAT = 16 * 1024 ** 2;

/** The game, if just one is named. */
function only(games: readonly (Game | undefined)[]): Game | undefined {
  const named = new Set(games.filter((game) => game !== undefined));
  return named.size === 1 ? [...named][0] : undefined;
}

/** What the files say that match. A file is asked once, however many snapshots it is in. */
function fromFiles(
  pattern: RegExp,
  ask: (file: SourceFile) => Game | undefined,
): (snapshot: Snapshot) => Game | undefined {
  const answerOf = memoized((file: SourceFile) => file.attempt('', () => ask(file)).value);
  return ({ sources }) => only(sources.filter(({ assetPath }) => pattern.test(assetPath)).map(answerOf));
}

const gameNamedBy = memoized((map: SourceFile): Game | undefined => {
  const text = map.attempt('', map.decoded).value?.text ?? '';
  return ALL_GAMES.find(({ id }) => id === /^game: *["']?([\w-]+)/m.exec(text)?.[1]);
});

function byPalettePath(file: SourceFile): Game | undefined {
  const written = /^[ \t]*palette:[ \t]*["']?([^\s"']*palettes\/)/m.exec(file.decoded().text)?.[1];
  return ALL_GAMES.find(({ art }) => written && art.paletteBase + written === 'image/palettes/');
}

function keysIn({ properties = {}, items, additionalProperties }: Schema): string[] {
  return [
    ...Object.keys(properties),
    ...[...Object.values(properties), items, additionalProperties].flatMap((inner) => (inner ? keysIn(inner) : [])),
  ];
}

const keysByGame = lazy(() => new Map(ALL_GAMES.map((game) => [game, new Set(keysIn(schemasFor(game).gameplay))])));

/** By the text alone, since parsing is the cost that a cached pack saves. */
function byFields(file: SourceFile): Game | undefined {
  const written = new Set(file.decoded().text.match(/(?<=^[ -]+)\w+(?=:)/gm));
  return only(Array.from(written, (key) => only(ALL_GAMES.filter((game) => keysByGame().get(game)?.has(key)))));
}

/** A mod may have changed some colours, so the nearer stock palette counts. */
function byPalette(file: SourceFile): Game | undefined {
  const pixels = decodePlainPng(file.bytes())?.pixels;
  const shared = ALL_GAMES.map(
    ({ art }) =>
      art.stockPalette().picture.pixels.filter((colour, index) => colour !== 0 && colour === pixels?.[index]).length,
  );
  return only(ALL_GAMES.filter((_, index) => shared[index] === Math.max(...shared)));
}

function byEarlierBuild({ root }: Snapshot): Game | undefined {
  const file = path.join(root, DEFAULT_OUTPUT, PACK.mod);
  try {
    return isFile(file) && fs.statSync(file).size < LARGEST_MOD_DAT
      ? decodePack(fs.readFileSync(file)).game
      : undefined;
  } catch (error) {
    if (asUserError(error)) return undefined;
    throw error;
  }
}

/** The surest first: with the other game's palette paths a mod could not be packed at all. */
const EVIDENCE: [reason: string, find: (snapshot: Snapshot) => Game | undefined][] = [
  ['by its palette paths', fromFiles(/(^|\/)_dir\.meta$/i, byPalettePath)],
  ['by its palette paths', fromFiles(/\.meta$/i, byPalettePath)],
  [
    'by the format of its campaigns',
    fromFiles(/^campaigns\/.*\.cmp$/i, (file) =>
      ALL_GAMES.find(({ maps }) => maps.configVersion === new ByteReader(file.bytes()).i32()),
    ),
  ],
  ['as its text maps say', ({ maps }) => only(maps.map(gameNamedBy))],
  ['by fields that only that game has', fromFiles(/^config\/gameplay\/.*\.ya?ml$/i, byFields)],
  ['by its palette', fromFiles(new RegExp(`^${STOCK_PALETTE_PATH}$`, 'i'), byPalette)],
  ['by its earlier build', byEarlierBuild],
];

/** Looking for Steam is slow on Windows, so it is done once a run. */
const onlyInstalled = memoized(({ host }: Environment) =>
  only(ALL_GAMES.filter((game) => resolveFolder(game, host, 'modsDir') ?? resolveFolder(game, host, 'gameDir'))),
);

export function chooseGame(snapshot: Snapshot, environment: Environment): GameChoice {
  if (environment.game) return { game: GAMES[environment.game], reason: 'as --game says' };
  const { game: configured } = settingsIn(snapshot.settingsFile);
  if (configured) return { game: GAMES[configured], reason: `as ${SETTINGS} says` };
  for (const [reason, find] of EVIDENCE) {
    const game = find(snapshot);
    if (game) return { game, reason };
  }
  return gameOfMachine(environment);
}

/** For when no mod says which game is meant. */
export function gameWithoutMod(environment: Environment): Game {
  return environment.game ? GAMES[environment.game] : gameOfMachine(environment).game;
}

function gameOfMachine(environment: Environment): GameChoice {
  const ofFolder = environment.modsDir && gameOfModsFolder(environment.modsDir, environment.host);
  if (ofFolder) return { game: ofFolder, reason: 'by the mods folder' };
  const installed = onlyInstalled(environment);
  return installed
    ? { game: installed, reason: 'the only game installed' }
    : { game: DEFAULT_GAME, reason: 'by default' };
}

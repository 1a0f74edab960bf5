import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../formats/text.ts';
import { scanFolder } from '../../mod/scan.ts';
import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { listOf } from '../../pure/wording.ts';
import { isFolder } from '../../support/files.ts';
import { lazy } from '../../support/memo.ts';
import { explainSystemError, isSystemError } from '../../support/system-error.ts';
import { ownFiles } from '../lua/files.ts';
import type { Playset, Script } from './playset.ts';

/** Where the user's copy of the game is said or found to be, and its `original_assets` if it has that. */
export interface GameFolder {
  gameDir?: string;
  originalAssets?: string;
}

/** The game keeps these with its engine, so an install has none. Ours stand in for them. */
const OF_THE_ENGINE = ['halley/halley', 'halley/functional', 'wargroove/resumable'];
/** No match can be played without these, or without what they require. */
const ENTRY_MODULES = [
  ...['wargroove/wargroove', 'wargroove/events', 'wargroove/combat', 'wargroove/verb', 'wargroove/groove_verb'],
  ...['triggers/actions', 'triggers/conditions'],
];
/** Only a line that is sure to run as the script loads. */
const REQUIRED = /^local \w+ *= *require *\(? *["']([\w/]+)["']/gm;

const builtInScripts = lazy(
  (): Map<string, Script> =>
    new Map(
      Array.from(ownFiles('playset/built-in-rules'), ([name, text]) => [
        name,
        { file: `built-in:${name}.lua`, text, isOwn: false },
      ]),
    ),
);

function scriptsIn(originalAssets: string): Map<string, Script> {
  const files = scanFolder(originalAssets, ['lua']).files.filter((file) => file.path.endsWith('.lua'));
  return new Map(
    files.flatMap(({ path: within, absolutePath }): [string, Script][] => {
      const [file, { text }] = [withoutFirstFolder(within), decodeText(fs.readFileSync(absolutePath))];
      // A download or a copy that was cut off leaves such files.
      return text.trim() === '' ? [] : [[withoutExtension(file), { file: `game:${file}`, text, isOwn: false }]];
    }),
  );
}

function lackingIn(scripts: Map<string, Script>): string[] {
  const needed = new Set(ENTRY_MODULES);
  for (const name of needed)
    for (const [, required = ''] of scripts.get(name)?.text.matchAll(REQUIRED) ?? []) needed.add(required);
  return [...needed].filter((name) => !scripts.has(name)).map((name) => `lua/${name}.lua`);
}

/** The scripts, or why the folder cannot give them. */
function gameScriptsIn(originalAssets: string): Map<string, Script> | string {
  if (!isFolder(path.join(originalAssets, 'lua')))
    return `${originalAssets} has no folder lua, with wargroove/wargroove.lua and the game's other scripts`;
  try {
    const ours = [...builtInScripts()].filter(([name]) => OF_THE_ENGINE.includes(name));
    const scripts = new Map([...ours, ...scriptsIn(originalAssets)]);
    const lacking = lackingIn(scripts);
    return lacking.length === 0 ? scripts : `${originalAssets} has no ${listOf(lacking, { last: 'or' })}`;
  } catch (error) {
    if (!isSystemError(error)) throw error;
    return `${error.path ?? originalAssets} cannot be read: ${explainSystemError(error).cause}`;
  }
}

/** The game's scripts if the folder has enough of them, and otherwise the built-in ones. */
export function rulesFrom({ gameDir, originalAssets }: GameFolder): Pick<Playset, 'rules' | 'scripts' | 'fallback'> {
  const found = originalAssets
    ? gameScriptsIn(originalAssets)
    : gameDir && `${gameDir} has no modpacker_bin/original_assets`;
  return typeof found === 'object'
    ? { rules: 'game', scripts: found }
    : { rules: 'built-in', scripts: builtInScripts(), fallback: found };
}

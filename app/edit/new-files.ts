import type { Mod } from '../mod/mod.ts';
import { GAME_API } from '../mod/symbols/bind-script.ts';
import {
  SOURCES,
  TESTS,
  extensionOf,
  fileName,
  isTest,
  isTextMap,
  isTriggerFile,
  withoutExtension,
} from '../pure/mod-paths.ts';
import { nameFromId } from '../pure/names.ts';
import { UserError } from '../support/user-error.ts';
import { type ChangeSet, Changes } from './changes.ts';
import { tableNameOf } from './scaffold/lua-text.ts';
import { starterMap } from './scaffold/map.ts';
import { starterTest } from './scaffold/test-scripts.ts';

const MOST_WORDS_IN_A_NAME = 6;

function starterScript(path: string): string {
  const table = tableNameOf(withoutExtension(fileName(path)));
  const init = path.includes('/lua/initialized/')
    ? `-- The game calls this once, when it loads the mod.\nfunction ${table}.init()\nend\n\n`
    : '';
  return `local Wargroove = require "${GAME_API}"\n\nlocal ${table} = {}\n\n${init}return ${table}\n`;
}

/** Enough for the file to pack, and for its form to have something to show. */
function starterText(path: string): string {
  const extension = extensionOf(path);
  if (extension === '.lua') return isTest(path) ? starterTest() : starterScript(path);
  if (isTriggerFile(path)) return 'triggers:\n';
  if (isTextMap(path)) return starterMap(nameFromId(fileName(path).replace(/\..*/, '')));
  if (extension === '.txt') return '\n';
  if (!['.yaml', '.yml', '.meta'].includes(extension)) {
    throw new UserError(
      `A new file must end in .yaml, .lua, .meta or .txt, and ${fileName(path)} does not.`,
      'Make art and sound in their own programs, then import them.',
    );
  }
  if (path.startsWith(`${SOURCES}/audio_event/`)) return 'actions:\n  - type: play\n    clips: []\n    group: sfx\n';
  const language = /\/config\/strings\/([a-z]{2}-\w+)\.ya?ml$/.exec(path)?.[1];
  return language ? `${language}:\n` : '';
}

export function planNewFile(mod: Mod, path: string): ChangeSet {
  const changes = new Changes(mod);
  changes.create(path, starterText(path));
  return changes.finish(`Create ${fileName(path)}`);
}

/** In a file of its own, named after the test. */
export function planNewTest(mod: Mod, name: string, text: string): ChangeSet {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? [];
  // The ending keeps it from being a name that Windows reserves.
  const stem = [...words.slice(0, MOST_WORDS_IN_A_NAME), 'test'].join('_');
  const changes = new Changes(mod);
  const path = changes.freePath(`${TESTS}/${stem}`, '.lua');
  changes.create(path, text);
  return changes.finish(`Save the test ${fileName(path)}`);
}

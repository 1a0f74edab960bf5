import type { BaseGame } from '../mod/base/base-game.ts';
import { SCHEMA_FILES } from '../mod/schema/files.ts';
import { luaStubsOf } from './lua-stubs.ts';

const FOLDER = '.groovebench';

const SCHEMA_TARGETS = {
  manifest: ['manifest.yaml'],
  groovebench: ['groovebench.yaml'],
  gameplay: ['config/gameplay/**/*.yaml'],
  triggers: ['/triggers/**/*.yaml'],
  map: ['*.map.yaml', '*.map.yml'],
  campaign: ['/maps/**/campaign.yaml'],
  strings: ['config/strings/*.yaml'],
  colours: ['config/art/colours.yaml'],
  'audio-event': ['audio_event/**/*.yaml'],
  meta: ['*.ase.meta', '*.aseprite.meta', '*.png.meta', '*.ogg.meta'],
  'dir-meta': ['_dir.meta'],
};

/** Files that give VS Code completion for a mod, by their path in it. They are outside its sources, so never packed. */
export function editorSupportFiles(base: BaseGame): Map<string, string> {
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  const schemas = Object.fromEntries(
    Object.entries(SCHEMA_TARGETS).map(([name, targets]) => [`./${FOLDER}/schemas/${name}.json`, targets]),
  );
  return new Map([
    ['.vscode/settings.json', json({ 'files.associations': { '*.meta': 'yaml' }, 'yaml.schemas': schemas })],
    ['.vscode/extensions.json', json({ recommendations: ['redhat.vscode-yaml', 'sumneko.lua'] })],
    [
      '.luarc.json',
      json({
        'runtime.version': 'Lua 5.3',
        'runtime.path': ['?.lua', 'assets_src/lua/?.lua'],
        'completion.requireSeparator': '/',
        'diagnostics.globals': ['test', 'expect', 'Match'],
        // Mods add to the game's tables, and replace its functions.
        'diagnostics.disable': ['inject-field', 'duplicate-set-field'],
        'workspace.library': [`${FOLDER}/lua`],
      }),
    ],
    ...Object.entries(SCHEMA_FILES).map(([name, schema]): [string, string] => [
      `${FOLDER}/schemas/${name}`,
      json(schema),
    ]),
    ...luaStubsOf(base).map(([path, stub]): [string, string] => [`${FOLDER}/lua/${path}`, stub]),
  ]);
}

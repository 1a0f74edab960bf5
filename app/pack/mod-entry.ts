import { type ConfigNode, listNode, mapNode, stringNode } from '../formats/config/node.ts';
import { gameplayFiles, initializedScripts, moduleNameOf } from '../mod/assets/roles.ts';
import type { Manifest } from '../mod/manifest.ts';
import type { Mod } from '../mod/mod.ts';
import { withTriggerScript } from '../mod/triggers/script.ts';
import { rootOf } from '../mod/yaml-file.ts';
import { type YamlNode, field, itemsOf, textOf } from '../pure/yaml-tree.ts';

/** The mod's record in `mod.dat`, but for its version hash. */
export function modEntry(mod: Mod, manifest: Manifest, listedPacks: readonly string[]): Map<string, ConfigNode> {
  const typed = mod.game.typeScalar;
  const byId = (section: string, describe: (item: YamlNode) => ConfigNode): [string, ConfigNode][] =>
    gameplayFiles(mod)
      .flatMap((file) => itemsOf(field(rootOf(file), section)))
      .flatMap((item) => {
        const id = textOf(field(item, 'id'));
        return id === undefined ? [] : [[id, describe(item)]];
      });
  const value = (item: YamlNode, key: string, fallback: string): ConfigNode =>
    typed(textOf(field(item, key)) ?? fallback);

  const units = byId('unitClasses', (unit) =>
    mapNode([
      ['moveRange', value(unit, 'moveRange', '0')],
      ['moveType', value(unit, 'movement', 'walking')],
    ]),
  );
  const commanders = byId('commanders', (commander) => value(commander, 'unitClassId', ''));
  const scripts = withTriggerScript(mod, initializedScripts(mod)).map((file) => stringNode(moduleNameOf(file)));

  const entry = new Map([
    ['id', stringNode(manifest.id)],
    ['name', typed(manifest.name)],
    ['description', typed(manifest.description)],
    ['author', typed(manifest.author)],
    ['overwritesPalette', typed(String(manifest.overwritesPalette))],
    ['files', listNode(listedPacks.map((name) => stringNode(`${manifest.id}/${name}`)))],
  ]);
  if (scripts.length > 0) entry.set('luaFiles', listNode(scripts));
  if (units.length > 0) entry.set('units', mapNode(units));
  if (commanders.length > 0) entry.set('playableCommanders', mapNode(commanders));
  if (manifest.remove) entry.set('remove', manifest.remove);
  return entry;
}

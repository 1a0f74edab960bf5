import { KINDS } from '../../mod/symbols/kinds.ts';
import { joined } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { lazy, memoized } from '../../support/memo.ts';
import { NameIndex } from '../../support/name-index.ts';
import { type Script, stringsIn } from '../context.ts';
import { loadedScripts } from '../loaded-scripts.ts';
import type { ModRule } from '../rule.ts';

const REGISTRARS = [
  ['triggerAction', 'addToActionsList', 'triggers/actions'],
  ['triggerCondition', 'addToConditionsList', 'triggers/conditions'],
] as const;

const registrationsIn = memoized((scripts: readonly Script[]) => {
  const members = joined(scripts.map(({ outline }) => outline.members));
  const written = members.flatMap(({ isWrite, isExport, name }) => (isWrite && !isExport && name ? name : []));
  const hookedUp = REGISTRARS.filter(([, registrar, gameModule]) =>
    members.some(
      ({ name, module, isWrite }) =>
        name === registrar || (isWrite && (module === gameModule || name === 'populateTriggerList')),
    ),
  );
  return { hookedUp: hookedUp.map(([kind]) => kind), written, mentioned: new Set([...written, ...stringsIn(scripts)]) };
});

export const unregisteredTrigger: ModRule = {
  id: 'unregistered-trigger',
  summary: 'A trigger action or condition that is declared in config, and that no loaded script registers.',
  *check(context) {
    const { symbols, base, brokenFiles } = context;
    const { hookedUp, written, mentioned } = registrationsIn(loadedScripts(context));

    for (const [kind, registrar, gameModule] of REGISTRARS) {
      const isHookedUp =
        symbols.own('script').has(gameModule) || hookedUp.includes(kind) || brokenFiles.scripts.mention(registrar);
      const declared = symbols.definitionsByKind.get(kind) ?? [];
      const strays = lazy(() => new NameIndex(written.filter((name) => !symbols.exists(kind, name))));
      // Where we do not know the game's ids, a file that repeats one of the earlier game's may repeat others.
      const copies = new Set(declared.filter(({ name }) => base.mayHaveKept(kind, name)).map(({ file }) => file));
      for (const { name: id, file, span, implied = [] } of declared) {
        if (base.has(kind, id) || (mentioned.has(id) && isHookedUp) || brokenFiles.scripts.mention(id)) continue;
        const typo = strays().nearest(id);
        const hasStrings = implied.some((key) => symbols.own('string').has(key));
        const isOwn = base.knowsAll(kind) || !copies.has(file) || (hasStrings && !base.mayHaveKept(kind, id));
        yield {
          file,
          at: span,
          severity: isOwn || mentioned.has(id) || typo !== undefined ? 'warning' : 'info',
          message: `No script registers the ${KINDS[kind].noun} ${quote(id)}, so a map that uses it fails.`,
          hint: mentioned.has(id)
            ? `Call Events.${registrar} with the script's table, in the init of a script in lua/initialized.`
            : typo === undefined
              ? `Add dst["${id}"] = … to the populate function of a script that calls Events.${registrar}.`
              : `A script registers ${quote(typo)}. Is that meant for it?`,
        };
      }
    }
  },
};

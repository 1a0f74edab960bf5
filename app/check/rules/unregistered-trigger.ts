import { KINDS } from '../../mod/symbols/kinds.ts';
import { quote } from '../../pure/wording.ts';
import { NameIndex } from '../../support/name-index.ts';
import { loadedScripts } from '../loaded-scripts.ts';
import type { ModRule } from '../rule.ts';

const REGISTRARS = [
  ['triggerAction', 'addToActionsList', 'triggers/actions'],
  ['triggerCondition', 'addToConditionsList', 'triggers/conditions'],
] as const;

export const unregisteredTrigger: ModRule = {
  id: 'unregistered-trigger',
  summary: 'A trigger action or condition that is declared in config, and that no loaded script registers.',
  *check(context) {
    const { symbols, base, broken } = context;
    if (broken.scripts) return;
    const outlines = loadedScripts(context).map(({ outline }) => outline);
    const members = outlines.flatMap((outline) => outline.members);
    const written = members.flatMap(({ isWrite, isExport, name }) => (isWrite && !isExport && name ? name : []));
    const mentioned = new Set([...written, ...outlines.flatMap(({ strings }) => strings.map(({ text }) => text))]);

    for (const [kind, registrar, gameModule] of REGISTRARS) {
      const isHookedUp =
        symbols.own('script').has(gameModule) ||
        members.some(
          ({ name, module, isWrite }) =>
            name === registrar || (isWrite && (module === gameModule || name === 'populateTriggerList')),
        );
      const declared = symbols.definitions.filter((definition) => definition.kind === kind);
      const strays = new NameIndex(written.filter((name) => !symbols.exists(kind, name)));
      // Where we do not know the game's ids, a file that repeats one of the earlier game's may repeat others.
      const copies = new Set(declared.filter(({ name }) => base.mayHaveKept(kind, name)).map(({ file }) => file));
      for (const { name: id, file, span, implied = [] } of declared) {
        if (base.has(kind, id) || (mentioned.has(id) && isHookedUp)) continue;
        const typo = strays.nearest(id);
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

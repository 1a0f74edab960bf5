import { KINDS } from '../../mod/symbols/kinds.ts';
import { nearest } from '../../support/suggest.ts';
import { quote } from '../../support/wording.ts';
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
      for (const { name: id, file, span } of symbols.definitions.filter((definition) => definition.kind === kind)) {
        if (base.has(kind, id) || (mentioned.has(id) && isHookedUp)) continue;
        const typo = nearest(
          id,
          written.filter((name) => !symbols.exists(kind, name)),
        );
        yield {
          file,
          at: span,
          severity: base.knowsAll(kind) || mentioned.has(id) || typo !== undefined ? 'warning' : 'info',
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

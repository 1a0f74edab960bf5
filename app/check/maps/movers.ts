// What else than a player's orders can put a unit somewhere, or end a match.
import { type EffectiveEntry, effectiveEntries, namesIn } from '../../mod/effective.ts';
import { STANDARD_PREFIX } from '../../mod/maps/fields/triggers.ts';
import type { GameMap } from '../../mod/maps/model.ts';
import { moduleNameOf } from '../../mod/assets/roles.ts';
import { isScript, scriptOf } from '../../mod/scripts.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { allSteps } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { GAME_ACTIONS } from '../../mod/triggers/game-steps.ts';
import { memoized } from '../../support/memo.ts';
import type { CheckContext } from '../context.ts';

/** The game's actions that can give a player a unit. */
export const GIVING_ACTIONS = ['spawn_unit', 'convert'];
/** Those after which the players may meet after all, or need not. */
export const MEETING_ACTIONS = [
  ...GIVING_ACTIONS,
  'unit_teleport',
  'change_unit_type',
  'change_team',
  'victory',
  'eliminate',
];

/** Whether one of the map's own triggers has such an action, or one that is not the game's. */
export function mapMayDo({ triggers }: GameMap, actions: readonly string[]): boolean {
  return triggers
    .filter(({ id }) => !id.startsWith(STANDARD_PREFIX))
    .some((trigger) => trigger.do.some(({ id }) => actions.includes(id) || !Object.hasOwn(GAME_ACTIONS, id)));
}

const MOVES_UNITS = /spawnUnit|teleport|setTerrain|\.(pos|pos\.[xy]|playerId|unitClassId)\s*=[^=]/i;

const mayMoveUnits = memoized((script: SourceFile): boolean =>
  MOVES_UNITS.test(script.attempt('', script.decoded).value?.text ?? ''),
);

/** A verb that builds on another, or leaves its `execute` to another script, may do anything. */
const actsElsewhere = memoized((verb: SourceFile): boolean => {
  const { members = [], requires = [] } = scriptOf(verb).value ?? {};
  return !members.some(({ name }) => name === 'execute') || requires.some(({ text }) => text.startsWith('verbs/'));
});

/** What the mod does on every map. */
export interface Movers {
  /** Whether its triggers, or scripts that are no verb's, may make or move a unit. */
  isAnywhere: boolean;
  /** Whether a unit of the class has a verb of the mod's that may. */
  isByClass: (unitClass: EffectiveEntry) => boolean;
}

export const moversOf = memoized(({ mod, symbols }: CheckContext): Movers => {
  const moving = new Set(mod.sources.filter((file) => isScript(file) && mayMoveUnits(file)).map(moduleNameOf));
  const verbs = [...effectiveEntries(mod, symbols, 'verb').values()].filter(({ value: { scriptName } }) => {
    const file = typeof scriptName === 'string' && symbols.definitionOf('script', scriptName)?.file;
    return file && (mayMoveUnits(file) || actsElsewhere(file));
  });
  const isInTriggers = allSteps(rulebookOf(mod)).some(
    ({ id, term }) =>
      term?.kind === 'action' && (MEETING_ACTIONS.includes(id) || id === 'lua' || term.origin === 'mod'),
  );
  return {
    isAnywhere: isInTriggers || [...moving].some((script) => !verbs.some(({ value }) => value.scriptName === script)),
    isByClass: (unitClass) =>
      verbs.some(({ id, value }) => value.universal === true || namesIn(unitClass.value.verbs).includes(id)),
  };
});

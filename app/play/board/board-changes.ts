import { playerLabel } from '../../pure/players.ts';
import type { Battle, Board, Unit } from './board.ts';
import { tileName } from './tiles.ts';
import { unitName } from './units.ts';

const UNIT_FACTS = {
  health: ({ health }) => health,
  groove: ({ grooveCharge }) => grooveCharge,
  owner: ({ playerId }, { board }) => playerLabel(playerId, board.players),
  class: ({ unitClassId }, battle) => battle.catalogue.nameOf('unitClass', unitClassId),
  tile: ({ pos }) => tileName(pos),
  'has acted': ({ hadTurn }) => (hadTurn ? 'yes' : 'no'),
  'damage taken': ({ damageTakenPercent }) => `${damageTakenPercent}%`,
} satisfies Record<string, (unit: Unit, battle: Battle) => string | number>;

type Fact = keyof typeof UNIT_FACTS;

export function change(what: string, before: unknown, after: unknown): string[] {
  return before === after ? [] : [`${what} ${String(before)} → ${String(after)}`];
}

export function unitChanges(
  old: Unit,
  unit: Unit,
  battle: Battle,
  facts = Object.keys(UNIT_FACTS) as Fact[],
): string[] {
  // Most units are as they were, and to name their class and owner takes time.
  if ((Object.keys(unit) as (keyof Unit)[]).every((key) => old[key] === unit[key])) return [];
  return facts.flatMap((fact) => change(fact, UNIT_FACTS[fact](old, battle), UNIT_FACTS[fact](unit, battle)));
}

/** What is different on the board since `before`, in words. */
export function boardChanges(before: Board, battle: Battle): string[] {
  const { players, units } = battle.board;
  const ofPlayers = players.flatMap(({ gold, team, outcome }, id) => {
    const [old, player] = [before.players[id], playerLabel(id, players)];
    return [
      ...change(`${player}: gold`, old?.gold, gold),
      ...change(`${player}: team`, old?.team, team),
      ...(outcome === old?.outcome ? [] : [`${player} has ${outcome ?? ''}`]),
    ];
  });
  const ofOld = before.units.flatMap((old) => {
    const [unit, label] = [units.find(({ id }) => id === old.id), unitName(battle, old)];
    return unit ? unitChanges(old, unit, battle).map((line) => `${label}: ${line}`) : `${label} is gone`;
  });
  const added = units
    .filter(({ id }) => id >= before.nextUnitId)
    .map(
      (unit) =>
        `${battle.catalogue.classOf(unit).isCommander ? '' : 'a new '}${battle.catalogue.nameOf('unitClass', unit.unitClassId)} for ${playerLabel(unit.playerId, players)} at ${tileName(unit.pos)}`,
    );
  return [...ofPlayers, ...ofOld, ...added];
}

import { playerLabel } from '../../pure/players.ts';
import type { Battle, Board, Unit } from '../board/board.ts';
import { tileName } from '../board/tiles.ts';
import { unitName } from '../board/units.ts';

const UNIT_FACTS: Record<string, (unit: Unit, battle: Battle) => string | number> = {
  health: ({ health }) => health,
  groove: ({ grooveCharge }) => grooveCharge,
  owner: ({ playerId }, { board }) => playerLabel(playerId, board.players),
  class: ({ unitClassId }, battle) => battle.catalogue.nameOf('unitClass', unitClassId),
  tile: ({ pos }) => tileName(pos),
  'has acted': ({ hadTurn }) => (hadTurn ? 'yes' : 'no'),
  'damage taken': ({ damageTakenPercent }) => `${damageTakenPercent}%`,
};

export function change(what: string, before: unknown, after: unknown): string[] {
  return before === after ? [] : [`${what} ${String(before)} → ${String(after)}`];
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
    return unit
      ? Object.entries(UNIT_FACTS).flatMap(([fact, of]) =>
          change(`${label}: ${fact}`, of(old, battle), of(unit, battle)),
        )
      : `${label} is gone`;
  });
  const added = units
    .filter(({ id }) => id >= before.nextUnitId)
    .map(
      ({ playerId, unitClassId, pos }) =>
        `a new ${battle.catalogue.nameOf('unitClass', unitClassId)} for ${playerLabel(playerId, players)} at ${tileName(pos)}`,
    );
  return [...ofPlayers, ...ofOld, ...added];
}

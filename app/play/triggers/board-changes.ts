import type { Board, Unit } from '../board/board.ts';
import { tileName } from '../board/tiles.ts';
import { unitName } from '../board/units.ts';

export const seatName = (player: number): string => (player < 0 ? 'nobody' : `P${player + 1}`);

/** Triggers count players from 1, and scripts from 0. */
export const bothNames = (player: number): string => `${seatName(player)} (player ${player})`;

const UNIT_FACTS: Record<string, (unit: Unit) => string | number | boolean> = {
  health: ({ health }) => health,
  groove: ({ grooveCharge }) => grooveCharge,
  owner: ({ playerId }) => seatName(playerId),
  class: ({ unitClassId }) => unitClassId,
  tile: ({ pos }) => tileName(pos),
  acted: ({ hadTurn }) => hadTurn,
  'damage taken': ({ damageTakenPercent }) => `${damageTakenPercent}%`,
};

export function change(what: string, before: unknown, after: unknown): string[] {
  return before === after ? [] : [`${what} ${String(before)} → ${String(after)}`];
}

/** What is different on a board, in words. */
export function boardChanges(before: Board, after: Board): string[] {
  const ofPlayers = after.players.flatMap(({ gold, team, outcome }, player) => {
    const [old, seat] = [before.players[player], seatName(player)];
    return [
      ...change(`${seat}'s gold`, old?.gold, gold),
      ...change(`${seat}'s team`, old?.team, team),
      ...(outcome === old?.outcome ? [] : [`${seat} has ${outcome ?? ''}`]),
    ];
  });
  const ofOld = before.units.flatMap((old) => {
    const unit = after.units.find(({ id }) => id === old.id);
    return unit
      ? Object.entries(UNIT_FACTS).flatMap(([fact, of]) => change(`${unitName(old)}: ${fact}`, of(old), of(unit)))
      : `${unitName(old)} is gone`;
  });
  const added = after.units.filter(({ id }) => id >= before.nextUnitId);
  return [
    ...ofPlayers,
    ...ofOld,
    ...added.map(
      ({ playerId, unitClassId, pos }) => `a new ${unitClassId} of ${seatName(playerId)} at ${tileName(pos)}`,
    ),
  ];
}

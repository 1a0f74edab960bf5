import { nameAndId, nameFromId } from '../../pure/names.ts';
import { playerLabel } from '../../pure/players.ts';
import type { Board, Unit } from '../board/board.ts';
import { tileName } from '../board/tiles.ts';
import type { Scene } from '../native/scene.ts';

type Stage = Pick<Scene, 'board' | 'catalogue'>;

function classLabel({ catalogue }: Stage, id: string): string {
  return catalogue.playset.composed?.unitNames.get(id) ?? nameAndId({ id, name: nameFromId(id) });
}

export function unitLabel(stage: Stage, { unitClassId, pos }: Unit): string {
  return `the ${classLabel(stage, unitClassId)} at ${tileName(pos)}`;
}

const UNIT_FACTS: Record<string, (unit: Unit, stage: Stage) => string | number> = {
  health: ({ health }) => health,
  groove: ({ grooveCharge }) => grooveCharge,
  owner: ({ playerId }, { board }) => playerLabel(playerId, board.players),
  class: ({ unitClassId }, stage) => classLabel(stage, unitClassId),
  tile: ({ pos }) => tileName(pos),
  'has acted': ({ hadTurn }) => (hadTurn ? 'yes' : 'no'),
  'damage taken': ({ damageTakenPercent }) => `${damageTakenPercent}%`,
};

export function change(what: string, before: unknown, after: unknown): string[] {
  return before === after ? [] : [`${what} ${String(before)} → ${String(after)}`];
}

/** What is different on the board since `before`, in words. */
export function boardChanges(before: Board, stage: Stage): string[] {
  const { players, units } = stage.board;
  const ofPlayers = players.flatMap(({ gold, team, outcome }, id) => {
    const [old, player] = [before.players[id], playerLabel(id, players)];
    return [
      ...change(`${player}: gold`, old?.gold, gold),
      ...change(`${player}: team`, old?.team, team),
      ...(outcome === old?.outcome ? [] : [`${player} has ${outcome ?? ''}`]),
    ];
  });
  const ofOld = before.units.flatMap((old) => {
    const [unit, label] = [units.find(({ id }) => id === old.id), unitLabel(stage, old)];
    return unit
      ? Object.entries(UNIT_FACTS).flatMap(([fact, of]) => change(`${label}: ${fact}`, of(old, stage), of(unit, stage)))
      : `${label} is gone`;
  });
  const added = units
    .filter(({ id }) => id >= before.nextUnitId)
    .map(
      ({ playerId, unitClassId, pos }) =>
        `a new ${classLabel(stage, unitClassId)} for ${playerLabel(playerId, players)} at ${tileName(pos)}`,
    );
  return [...ofPlayers, ...ofOld, ...added];
}

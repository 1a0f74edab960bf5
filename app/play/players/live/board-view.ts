import { type Battle, type Board, type Unit, copyUnit } from '../../board/board.ts';
import { groundOf } from '../../board/ground.ts';
import { leaderOf } from '../../board/players.ts';
import { canSee, unitsSeenBy } from '../../board/sight.ts';
import { type TriggerText, composedText, triggerText } from '../../board/trigger-text.ts';
import { explain } from '../../match/triggers/records.ts';
import type { Trace } from '../../match/triggers/tracer.ts';

export interface UnitView extends Unit {
  isStructure: boolean;
  isCommander: boolean;
  maxGroove: number;
  /** Whether it can be given an order now. */
  isReady: boolean;
}

type Shown = 'width' | 'height' | 'turn' | 'player' | 'players' | 'weather' | 'isOver' | 'gizmos' | 'locations';

/** All that is drawn of a match. */
export interface BoardView extends Pick<Board, Shown | 'prices'> {
  /** Row by row. Fog is that of the viewer, or else of the player whose turn it is. */
  tiles: { terrain: string; isWater: boolean; defence: number; isInFog: boolean }[];
  units: UnitView[];
  triggers: TriggerText[];
  /** The player who is shown only what their side sees. */
  viewer?: number;
}

export function boardView(battle: Battle & { trace?: Trace }, viewer?: number): BoardView {
  const { board, catalogue, trace } = battle;
  const { prefix = '', triggers = [] } = catalogue.playset.composed ?? {};
  const { width, height, turn, player, players, weather, isOver, gizmos, prices } = board;
  return {
    ...{ width, height, turn, player, players, weather, isOver, gizmos, prices, viewer },
    locations: board.locations.filter(({ id }) => id >= 0),
    tiles: groundOf(battle).cells.map((tile) => {
      const { id, group, defence } = tile.terrain;
      return { terrain: id, isWater: group === 'water', defence, isInFog: !canSee(battle, viewer ?? player, tile) };
    }),
    units: (viewer === undefined ? board.units : unitsSeenBy(battle, viewer)).map((unit) => {
      const unitClass = catalogue.classOf(unit);
      const isInTurn = !isOver && leaderOf(board, unit.playerId) === player;
      return Object.assign(copyUnit(unit), {
        isStructure: unitClass.isStructure,
        isCommander: unitClass.isCommander,
        maxGroove: catalogue.maxGrooveOf(unitClass),
        isReady: isInTurn && !unit.hadTurn && !unit.inTransport && catalogue.verbsOf(unitClass).length > 0,
      });
    }),
    triggers: [
      ...(trace ? triggers : []).map((trigger) =>
        composedText(trigger, explain(trace?.[prefix + trigger.id] ?? { firings: 0, outcomes: [] }), players),
      ),
      ...board.triggers.map((trigger) => triggerText(trigger, board, catalogue)),
    ],
  };
}

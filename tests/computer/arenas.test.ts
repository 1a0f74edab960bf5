import { expect, it } from 'vitest';
import { groundOf } from '../../app/play/board/ground.ts';
import { boardOfMap } from '../../app/play/board/read-map.ts';
import { recruitsOf } from '../../app/play/board/units.ts';
import { arenas } from '../../app/play/playset/arenas.ts';
import { Catalogue } from '../../app/play/playset/catalogue.ts';
import { unitAt } from '../../app/pure/tiles.ts';
import { playsetFor } from '../helpers/play.ts';

it.each(arenas())(
  '$name is the same for both sides, and each building has room for all that it recruits',
  async ({ content }) => {
    const catalogue = new Catalogue(await playsetFor());
    const board = boardOfMap(content, catalogue);
    const ground = groundOf({ board, catalogue });
    expect(board.terrain).toEqual(board.terrain.toReversed());
    for (const unit of board.units) {
      const { unitClassId, playerId, pos } = unit;
      const opposite = unitAt(board, { x: board.width - 1 - pos.x, y: board.height - 1 - pos.y });
      expect(opposite).toMatchObject({ unitClassId, playerId: playerId < 0 ? playerId : 1 - playerId });
      const free = ground.cellAt(pos).neighbours.filter((cell) => !unitAt(board, cell));
      const hasRoom = (id) => free.some((cell) => ground.routesOf(catalogue.classes.get(id)).canStopAt(cell));
      expect(recruitsOf({ board, catalogue }, unit).filter((id) => !hasRoom(id))).toEqual([]);
    }
  },
);

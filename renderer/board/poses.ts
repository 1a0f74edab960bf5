import type { EventUnit } from '../../app/play/board/events.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import { type Cue, progressOf } from './motion.ts';

/** How a unit is drawn at one moment. */
export interface Pose {
  /** The tags of its sprite to play: the first that it has. */
  tags: readonly string[];
  /** From 0 to 1, for a tag that is played once. Any other loops. */
  progress?: number;
  /** From its tile, in tiles. */
  offset?: Tile;
  isMirrored?: boolean;
  opacity?: number;
  /** From 0 to 1. */
  flash?: number;
}

/** A unit in the midst of a motion. */
export interface Actor {
  unit: EventUnit;
  pose: Pose;
}

const LUNGE = 0.35;

const swell = (progress: number): number => Math.sin(progress * Math.PI);

function running({ unit, path }: Cue & { type: 'run' }, progress: number): Pose {
  const along = progress * (path.length - 1);
  const [from = unit.pos, to = from] = path.slice(Math.floor(along));
  const [across, down, part] = [to.x - from.x, to.y - from.y, along % 1];
  return {
    tags: [...(down === 0 ? [] : [down < 0 ? 'run_up' : 'run_down']), 'run'],
    offset: { x: from.x + across * part - unit.pos.x, y: from.y + down * part - unit.pos.y },
    isMirrored: across < 0,
  };
}

function poseIn(cue: Cue, progress: number): Pose {
  switch (cue.type) {
    case 'run':
      return running(cue, progress);
    case 'strike': {
      const [across, down] = [cue.toward.x - cue.unit.pos.x, cue.toward.y - cue.unit.pos.y];
      const reach = (LUNGE * swell(progress)) / (Math.hypot(across, down) || 1);
      const isMirrored = across === 0 ? undefined : across < 0;
      return { tags: ['attack'], progress, offset: { x: across * reach, y: down * reach }, isMirrored };
    }
    case 'use': {
      const tags = [cue.verb, ...(cue.verb.includes('groove') ? ['groove'] : [])];
      return { tags, progress, offset: { x: 0, y: -0.15 * swell(progress) } };
    }
    case 'hit':
      return {
        tags: ['hit'],
        progress,
        flash: 1 - progress,
        offset: { x: 0.08 * Math.sin(progress * 18) * (1 - progress), y: 0 },
      };
    case 'heal':
    case 'captured':
      return { tags: [], flash: swell(progress) };
    case 'death':
      return { tags: ['death', 'hit'], progress, opacity: 1 - progress ** 3 };
    case 'appearance':
      return { tags: [], opacity: progress, offset: { x: 0, y: -0.4 * (1 - progress) ** 2 } };
  }
}

/** By id, the units that are not yet as the board has them. One that waits for its cue stands as it did before. */
export function actorsAt(cues: readonly Cue[], time: number): Map<number, Actor> {
  const actors = new Map<number, Actor>();
  for (const cue of cues) {
    if (time >= cue.until || actors.has(cue.unit.id)) continue;
    const progress = progressOf(cue, time);
    const waiting = { tags: [], opacity: cue.type === 'appearance' ? 0 : 1 };
    actors.set(cue.unit.id, { unit: cue.unit, pose: progress === undefined ? waiting : poseIn(cue, progress) });
  }
  return actors;
}

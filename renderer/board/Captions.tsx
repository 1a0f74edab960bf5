import type { ReactNode } from 'react';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { type Motion, progressOf } from './motion.ts';
import { colourOfArmy } from './tokens.ts';
import { useIsStill, useTimeIn } from './use-motion.ts';

/** In tiles. */
const RISE = 0.45;
/** Of a banner's or a caption's time. */
const FADING = 0.2;

/** Damage and healing, over the units. With reduced motion they stand still. */
export function Captions({ motion }: { motion: Motion }): ReactNode {
  const [time, isStill] = [useTimeIn(motion), useIsStill()];
  return motion.captions.map((caption, index) => {
    const progress = progressOf(caption, time);
    if (progress === undefined) return null;
    const { tile, text, tone } = caption;
    const [rise, opacity] = isStill ? [0, 1] : [RISE * Math.sqrt(progress), (1 - progress) / FADING];
    return (
      <text
        key={index}
        className="tile-text"
        data-tone={tone}
        x={tile.x + 0.5}
        y={tile.y + 0.3 - rise}
        opacity={opacity}
      >
        {text}
      </text>
    );
  });
}

/** A change of turn. */
export function Banner({ motion, board: { players } }: { motion: Motion; board: BoardView }): ReactNode {
  const [time, isStill] = [useTimeIn(motion), useIsStill()];
  const { banner } = motion;
  const progress = banner && progressOf(banner, time);
  if (!banner || progress === undefined) return null;
  const { player, turn } = banner.event;
  const style = {
    background: colourOfArmy(players[player]?.colour),
    opacity: isStill ? 1 : Math.min(progress, 1 - progress) / FADING,
  };
  return (
    <p className="banner" style={style} aria-hidden>
      {playerLabel(player, players)} · turn {turn}
    </p>
  );
}

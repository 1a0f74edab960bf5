import { type ReactNode, memo } from 'react';
import type { UnitView } from '../../app/play/players/live/board-view.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { Piece } from '../../app/workbench/playtest/pieces.ts';
import { usePlayback } from '../sprite/frames.ts';
import { classes } from '../text.ts';
import type { Pose } from './poses.ts';
import { colourOfArmy, iconOfUnit, initialsOf } from './tokens.ts';
import { type UnitSprite, useUnitSprite } from './unit-sprite.ts';
import { useIsStill } from './use-motion.ts';

/** A tile is so many pixels of the game's art. */
const TILE = 24;
const TALLEST = 34;
const MIRRORED = `matrix(-1 0 0 1 ${TILE} 0)`;

interface UnitTokenProps {
  unit: Pick<UnitView, 'unitClassId' | 'health' | 'isStructure' | 'isCommander'> &
    Partial<Omit<UnitView, 'pos'>> & { pos: Tile };
  piece: Piece | undefined;
  army: string;
  /** Where that is to be shown. */
  facesLeft?: boolean;
  /** Without one, it stands still. */
  pose?: Pose;
}

/** It stands on the foot of its first idle frame, and the other frames keep their places around that. */
function SpriteFrame({
  sprite,
  pose,
  facesLeft,
}: Pick<UnitTokenProps, 'pose' | 'facesLeft'> & { sprite: UnitSprite }): ReactNode {
  const tagged = pose?.tags.map((tag) => sprite.byTag.get(tag)).find((own) => own?.length);
  const frames = tagged ?? sprite.idle;
  const progress = tagged && pose?.progress;
  const loops = !useIsStill() && pose !== undefined && progress === undefined;
  const [looped] = usePlayback(
    frames.map(({ duration }) => duration),
    loops,
  );
  const [first] = sprite.idle;
  const { box, left, top } = frames[loops ? looped : Math.floor((progress ?? 0) * frames.length)] ?? first;
  const scale = Math.min(1, TALLEST / Math.max(first.box.width, first.box.height));
  return (
    <g transform={(facesLeft ?? pose?.isMirrored) ? MIRRORED : undefined}>
      <svg
        x={12 + (box.x - first.box.x - first.box.width / 2) * scale}
        y={21.5 + (box.y - first.box.y - first.box.height) * scale}
        width={box.width * scale}
        height={box.height * scale}
        viewBox={`${left} ${top} ${box.width} ${box.height}`}
      >
        <image href={sprite.url} width={sprite.width} height={sprite.height} />
      </svg>
    </g>
  );
}

function Figure({ unit, piece, army, facesLeft, pose }: UnitTokenProps): ReactNode {
  const sprite = useUnitSprite(piece?.art, army);
  const fill = colourOfArmy(army);
  if (sprite)
    return (
      <>
        <ellipse className="base" cx={12} cy={20} rx={9} ry={3} fill={fill} />
        <SpriteFrame {...{ sprite, pose, facesLeft }} />
      </>
    );
  const Icon = iconOfUnit(unit.unitClassId, unit.isCommander);
  return (
    <>
      <rect className="base" x={2.5} y={2.5} width={19} height={19} rx={unit.isStructure ? 2.5 : 9.5} fill={fill} />
      {Icon ? (
        <g transform="translate(5.5 5.5) scale(0.54)">
          <Icon />
        </g>
      ) : (
        <text x={12} y={12} fontSize={9}>
          {initialsOf(piece?.name ?? unit.unitClassId)}
        </text>
      )}
    </>
  );
}

export const UnitToken = memo(function UnitToken({ title, ...props }: UnitTokenProps & { title?: string }): ReactNode {
  const { pos, health, hadTurn, loadedUnits = [], grooveCharge = 0, maxGroove = 0 } = props.unit;
  const { offset = { x: 0, y: 0 }, opacity, flash } = props.pose ?? {};
  return (
    <g
      className={classes('unit', hadTurn && 'spent')}
      opacity={opacity}
      transform={`translate(${pos.x + offset.x} ${pos.y + offset.y}) scale(${1 / TILE})`}
    >
      {title && <title>{title}</title>}
      <g
        className="figure"
        style={flash ? { filter: `contrast(${1 - 0.7 * flash}) brightness(${1 + flash})` } : undefined}
      >
        <Figure {...props} />
      </g>
      {props.facesLeft !== undefined && (
        <path className="facing" d={props.facesLeft ? 'M0 12l4-3.5v7z' : 'M24 12l-4-3.5v7z'} />
      )}
      {maxGroove > 0 && grooveCharge >= maxGroove && <path className="groove" d="M5 0l-4 5h3l-1 4 5-6h-3l1-3z" />}
      {loadedUnits.length > 0 && <path className="cargo" d="M1 17h6v6h-6zM1 19h6" />}
      {health > 0 && health < 100 && (
        <>
          <rect className="badge" x={13} y={16} width={11} height={8} rx={2} />
          <text x={18.5} y={20} fontSize={7}>
            {health}
          </text>
        </>
      )}
    </g>
  );
});

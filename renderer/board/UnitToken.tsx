import type { ReactNode } from 'react';
import type { UnitView } from '../../app/play/players/live/board-view.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { Piece } from '../../app/workbench/playtest/pieces.ts';
import { classes } from '../text.ts';
import { colourOfArmy, iconOfUnit, initialsOf } from './tokens.ts';
import { useUnitSprite } from './unit-sprite.ts';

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
}

function Figure({ unit, piece, army, facesLeft }: UnitTokenProps): ReactNode {
  const sprite = useUnitSprite(piece?.art, army);
  const fill = colourOfArmy(army);
  if (sprite) {
    const scale = Math.min(1, TALLEST / Math.max(sprite.width, sprite.height));
    const [width, height] = [sprite.width * scale, sprite.height * scale];
    return (
      <>
        <ellipse className="base" cx={12} cy={20} rx={9} ry={3} fill={fill} />
        <image
          href={sprite.url}
          transform={facesLeft ? MIRRORED : undefined}
          x={12 - width / 2}
          y={21.5 - height}
          width={width}
          height={height}
        />
      </>
    );
  }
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

export function UnitToken({ title, ...props }: UnitTokenProps & { title?: string }): ReactNode {
  const { pos, health, hadTurn, loadedUnits = [], grooveCharge = 0, maxGroove = 0 } = props.unit;
  return (
    <g className={classes('unit', hadTurn && 'spent')} transform={`translate(${pos.x} ${pos.y}) scale(${1 / TILE})`}>
      {title && <title>{title}</title>}
      <g className="figure">
        <Figure {...props} />
      </g>
      {props.facesLeft !== undefined && (
        <path className="facing" d={props.facesLeft ? 'M0 12l4-3.5v7z' : 'M24 12l-4-3.5v7z'} />
      )}
      {maxGroove > 0 && grooveCharge >= maxGroove && <path className="groove" d="M5 0l-4 5h3l-1 4 5-6h-3l1-3z" />}
      {loadedUnits.length > 0 && <path className="cargo" d="M1 17h6v6h-6zM1 19h6" />}
      {health < 100 && (
        <>
          <rect className="badge" x={13} y={16} width={11} height={8} rx={2} />
          <text x={18.5} y={20} fontSize={7}>
            {health}
          </text>
        </>
      )}
    </g>
  );
}

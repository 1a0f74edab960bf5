import type { CSSProperties, ReactNode } from 'react';
import type { Forecast, Loss } from '../../app/play/players/live/forecast.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';

const rangeOf = (least: number, most: number): string => (least === most ? `${least}` : `${least}–${most}`);

/** What is written on a target's tile. */
export function forecastLabel({ defender: { least, most } }: Forecast): string {
  return rangeOf(least, most);
}

function Side({ deed, loss, pieces }: { deed: string; loss: Loss; pieces: Pieces }): ReactNode {
  const { unitClassId, health, least, most, isCritical } = loss;
  const { name = unitClassId, isStructure } = pieces.classes.find(({ id }) => id === unitClassId) ?? {};
  const [falls, mayFall] = isStructure ? ['falls', 'may fall'] : ['dies', 'may die'];
  const fate = least >= health ? falls : most >= health ? mayFall : undefined;
  const part = (amount: number, background: string): ReactNode => (
    <span style={{ width: `${(100 * amount) / Math.max(health, 100)}%`, background }} />
  );
  return (
    <div>
      <p>
        <strong>
          {deed} {rangeOf(least, most)}
        </strong>
        {isCritical && most > 0 && <span className="warning"> critical hit</span>}
      </p>
      <div className="health-bar">
        {part(health - most, 'var(--good)')}
        {part(most - least, 'var(--warning)')}
        {part(least, 'var(--error)')}
      </div>
      <p>
        {name}: {health} → {rangeOf(health - most, health - least)}
        {fate && <b className="error">, {fate}</b>}
      </p>
    </div>
  );
}

interface ForecastCardProps {
  forecast: Forecast | undefined;
  pieces: Pieces;
  /** Where the attacker will stand. */
  from: Tile;
  /** Of the board. */
  rows: number;
}

/** How the attack that is aimed at would go. It lies just above or below the two units, where there is more room. */
export function ForecastCard({ forecast, pieces, from, rows }: ForecastCardProps): ReactNode {
  const { x, y } = forecast?.target ?? from;
  const [top, bottom] = [Math.min(y, from.y), Math.max(y, from.y) + 1];
  const isAbove = top > rows - bottom;
  const style = { '--column': x + 0.5, '--row': isAbove ? top - 0.3 : bottom + 0.15 } as CSSProperties;
  return (
    <div className="forecast" style={style} data-above={isAbove} role="status" aria-label="Forecast">
      {forecast && (
        <div>
          <Side deed="Deals" loss={forecast.defender} pieces={pieces} />
          <Side deed="Takes" loss={forecast.attacker} pieces={pieces} />
        </div>
      )}
    </div>
  );
}

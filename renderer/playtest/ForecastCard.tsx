import type { ReactNode } from 'react';
import type { Forecast, Loss } from '../../app/play/players/live/forecast.ts';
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
  /** So that it does not cover the fight. */
  isAtTop: boolean;
}

/** How the attack that is aimed at would go. */
export function ForecastCard({ forecast, pieces, isAtTop }: ForecastCardProps): ReactNode {
  return (
    <div className="forecast" data-top={isAtTop} role="status" aria-label="Forecast">
      {forecast && (
        <div>
          <Side deed="Deals" loss={forecast.defender} pieces={pieces} />
          <Side deed="Takes" loss={forecast.attacker} pieces={pieces} />
        </div>
      )}
    </div>
  );
}

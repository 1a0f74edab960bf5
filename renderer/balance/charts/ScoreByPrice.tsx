import { AxisBottom, AxisLeft } from '@visx/axis';
import { scaleLinear, scaleLog, scaleSqrt } from '@visx/scale';
import { Bar, Circle, Line, LinePath } from '@visx/shape';
import type { ReactNode } from 'react';
import type { Verdict } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { likelyRange } from '../wording.ts';
import { Drawing, Figure, Numbers, WIDTH } from './Figure.tsx';

const [LEFT, RIGHT, TOP, BOTTOM] = [40, WIDTH - 44, 8, 168];
/** Prices are tried by factors, so each step along the axis doubles. */
const PRICE_TICKS = Array.from({ length: 10 }, (_, doublings) => 25 * 2 ** doublings);
const OUTCOMES = { wins: 0.9, even: 0.5, loses: 0.1 };

export function ScoreByPrice({ verdict: { trials, curve, interval } }: { verdict: Verdict }): ReactNode {
  const played = trials.filter(({ matches }) => matches > 0);
  if (played.length === 0) return null;
  const prices = played.map(({ price }) => Math.max(price, 1));
  const [least, most] = [Math.min(...prices) / 1.5, Math.max(...prices) * 1.5];
  const x = scaleLog({ domain: [least, most], range: [LEFT, RIGHT], clamp: true });
  const radius = scaleSqrt({ domain: [0, Math.max(...played.map(({ matches }) => matches))], range: [1, 4.5] });
  const y = scaleLinear({ domain: [0, 1], range: [BOTTOM, TOP] });
  const scores = played.map(({ price, score }) => `${percent(score)} at ${price} gold`);
  return (
    <Figure
      title="Who wins, at each price"
      hint="One side had to buy it, and the other could not. A dot is that side's share of the wins. A small dot with a long bar is less sure. A fair price is one where the two are even."
    >
      <Drawing height={BOTTOM + 40} description={`The side that buys it scores ${scores.join(', ')}.`}>
        {interval && (
          <Bar
            className="range faint"
            x={x(interval[0])}
            y={TOP}
            width={x(interval[1]) - x(interval[0])}
            height={BOTTOM - TOP}
          />
        )}
        <Line className="even" from={{ x: LEFT, y: y(0.5) }} to={{ x: RIGHT, y: y(0.5) }} />
        {Object.entries(OUTCOMES).map(([outcome, score]) => (
          <text key={outcome} x={RIGHT + 6} y={y(score) + 4}>
            {outcome}
          </text>
        ))}
        <AxisLeft
          scale={y}
          left={LEFT}
          tickValues={[0, 0.25, 0.5, 0.75, 1]}
          tickLength={4}
          tickFormat={(score) => percent(Number(score))}
        />
        <AxisBottom
          scale={x}
          top={BOTTOM}
          tickValues={PRICE_TICKS.filter((price) => price >= least && price <= most)}
          tickLength={4}
          tickFormat={String}
          label="Price in gold"
          labelOffset={10}
        />
        <LinePath className="line" data={curve} x={({ price }) => x(price)} y={({ score }) => y(score)} />
        {played.map(({ price, score, matches, interval: [low, high] }) => (
          <g key={price}>
            <Line className="line faint" from={{ x: x(price), y: y(low) }} to={{ x: x(price), y: y(high) }} />
            <Circle className="mark" cx={x(price)} cy={y(score)} r={radius(matches)} />
          </g>
        ))}
      </Drawing>
      <Numbers
        headings={['Price', 'Matches', 'Score', 'Very likely']}
        rows={played.map((trial) => [trial.price, trial.matches, percent(trial.score), likelyRange(trial)])}
      />
    </Figure>
  );
}

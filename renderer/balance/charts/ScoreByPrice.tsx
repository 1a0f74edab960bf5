import { AxisBottom, AxisLeft } from '@visx/axis';
import { scaleLinear } from '@visx/scale';
import { Bar, Circle, Line, LinePath } from '@visx/shape';
import type { ReactNode } from 'react';
import type { Verdict } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { likelyRange } from '../wording.ts';
import { Drawing, Figure, Numbers, WIDTH } from './Figure.tsx';

const [LEFT, RIGHT, TOP, BOTTOM] = [40, WIDTH - 16, 8, 168];

export function ScoreByPrice({ verdict: { trials, curve, interval } }: { verdict: Verdict }): ReactNode {
  const played = trials.filter(({ matches }) => matches > 0);
  if (played.length === 0) return null;
  const dearest = Math.max(1, ...[...played, ...curve].map(({ price }) => price));
  const x = scaleLinear({ domain: [0, dearest * 1.05], range: [LEFT, RIGHT], nice: true, clamp: true });
  const y = scaleLinear({ domain: [0, 1], range: [BOTTOM, TOP] });
  const scores = played.map(({ price, score }) => `${percent(score)} at ${price} gold`);
  return (
    <Figure
      title="Who wins, at each price"
      hint="One side had to buy it, and the other could not. A dot is that side's share of the wins. The longer its bar, the less sure it is. The fair cost is where they reach 50%."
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
        <text className="note" x={RIGHT} y={TOP + 10} textAnchor="end">
          ↑ its buyer wins more
        </text>
        <text className="note" x={LEFT + 6} y={BOTTOM - 6}>
          ↓ its buyer loses more
        </text>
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
          numTicks={6}
          tickLength={4}
          tickFormat={String}
          label="Price in gold"
          labelOffset={10}
        />
        <LinePath className="line" data={curve} x={({ price }) => x(price)} y={({ score }) => y(score)} />
        {played.map(({ price, score, interval: [low, high] }) => (
          <g key={price}>
            <Line className="line faint" from={{ x: x(price), y: y(low) }} to={{ x: x(price), y: y(high) }} />
            <Circle className="mark" cx={x(price)} cy={y(score)} r={3.5} />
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

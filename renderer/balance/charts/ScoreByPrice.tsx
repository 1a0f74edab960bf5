import { AxisBottom, AxisLeft } from '@visx/axis';
import { scaleLinear, scaleSqrt } from '@visx/scale';
import { Bar, Circle, Line, LinePath } from '@visx/shape';
import type { ReactNode } from 'react';
import type { Verdict } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { likelyRange } from '../wording.ts';
import { Drawing, Figure, Numbers, WIDTH } from './Figure.tsx';

const [LEFT, RIGHT, TOP, BOTTOM] = [40, WIDTH - 44, 20, 180];
/** A price above so many times the fair range, or the prices that were played most, is only in the table, or it would squeeze the others together. */
const REACH = 2.5;
const OUTCOMES = { wins: 0.9, even: 0.5, loses: 0.1 };

export function ScoreByPrice({ verdict: { trials, curve, interval } }: { verdict: Verdict }): ReactNode {
  const played = trials.filter(({ matches }) => matches > 0);
  if (played.length === 0) return null;
  const mostPlayed = Math.max(...played.map(({ matches }) => matches));
  const usual =
    interval?.[1] ?? Math.max(...played.flatMap(({ price, matches }) => (matches * 4 > mostPlayed ? price : [])));
  const drawn = played.filter(({ price }) => price <= usual * REACH);
  const most = Math.max(interval?.[1] ?? 1, ...drawn.map(({ price }) => price));
  const x = scaleLinear({ domain: [0, most * 1.05], range: [LEFT, RIGHT] });
  const radius = scaleSqrt({ domain: [0, mostPlayed], range: [1, 6] });
  const y = scaleLinear({ domain: [0, 1], range: [BOTTOM, TOP] });
  const scores = played.map(({ price, score }) => `${percent(score)} at ${price} gold`);
  return (
    <Figure
      title="Who wins, at each price"
      hint={`A dot is how often the side that had to buy it won, and is larger for more matches.${curve.length > 0 ? ' The line is their trend.' : ''}${drawn.length < played.length ? ' The highest prices are only in the numbers.' : ''}`}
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
        {interval && (
          <text className="label" x={(x(interval[0]) + x(interval[1])) / 2} y={TOP - 6}>
            Fair
          </text>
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
          numTicks={5}
          tickLength={4}
          tickFormat={String}
          label="Price in gold"
          labelOffset={10}
        />
        <LinePath
          className="line"
          data={curve.filter(({ price }) => price <= most)}
          x={({ price }) => x(price)}
          y={({ score }) => y(score)}
        />
        {drawn.map(({ price, score, matches }) => (
          <Circle key={price} className="mark" cx={x(price)} cy={y(score)} r={radius(matches)} />
        ))}
      </Drawing>
      <Numbers
        headings={['Price', 'Matches', 'Score', 'Very likely']}
        rows={played.map((trial) => [trial.price, trial.matches, percent(trial.score), likelyRange(trial)])}
      />
    </Figure>
  );
}

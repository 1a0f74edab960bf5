import { AxisBottom } from '@visx/axis';
import { scaleLinear } from '@visx/scale';
import { Bar, Line } from '@visx/shape';
import type { ReactNode } from 'react';
import type { Interval } from '../../../app/play/reports/balance/simulation.ts';
import { Drawing, Figure, WIDTH } from './Figure.tsx';

/** Room for half of a label at either end. */
const MARGIN = 48;
const [TOP, BOTTOM] = [24, 44];

/** A unit's price, against the range in which its fair cost lies. */
export function PriceScale(props: { cost: number; fairCost: number; interval: Interval }): ReactNode {
  const { cost, fairCost, interval } = props;
  const [low, high] = interval;
  const x = scaleLinear({ domain: [0, Math.max(cost, high, 1) * 1.1], range: [MARGIN, WIDTH - MARGIN], nice: true });
  return (
    <Figure title="Its price, and a fair one" hint="The fair cost is very likely within the shaded range.">
      <Drawing
        height={98}
        description={`It costs ${cost} gold. A fair cost is about ${fairCost}, and very likely from ${low} to ${high}.`}
      >
        <Bar className="track" x={MARGIN} y={TOP} width={WIDTH - 2 * MARGIN} height={BOTTOM - TOP} rx={3} />
        <Bar className="range" x={x(low)} y={TOP} width={Math.max(x(high) - x(low), 2)} height={BOTTOM - TOP} />
        <Line className="line" from={{ x: x(fairCost), y: TOP - 5 }} to={{ x: x(fairCost), y: BOTTOM }} />
        <text className="label" x={x(fairCost)} y={TOP - 10}>
          Fair: {fairCost}
        </text>
        <AxisBottom scale={x} top={BOTTOM} numTicks={5} tickLength={4} tickFormat={String} hideAxisLine />
        <Line className="line other" from={{ x: x(cost), y: TOP }} to={{ x: x(cost), y: BOTTOM }} />
        <path className="mark other" d={`M${x(cost)} ${BOTTOM + 21}l6 10h-12z`} />
        <text className="label" x={x(cost)} y={BOTTOM + 46}>
          It costs {cost}
        </text>
      </Drawing>
    </Figure>
  );
}

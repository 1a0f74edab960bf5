import { AxisBottom, AxisLeft } from '@visx/axis';
import { scaleLinear } from '@visx/scale';
import { Bar, LinePath } from '@visx/shape';
import type { ReactNode } from 'react';
import type { Lengths } from '../../../app/play/reports/balance/simulation.ts';
import { sumOf } from '../../../app/pure/collections.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { usualLength } from '../wording.ts';
import { Drawing, Figure, Numbers, WIDTH } from './Figure.tsx';

const [LEFT, RIGHT, TOP, BOTTOM] = [40, WIDTH - 16, 8, 128];

function countAt({ histogram }: Lengths, turn: number): number {
  return histogram.find(({ turns }) => turns === turn)?.matches ?? 0;
}

export function MatchLengths({ lengths, withoutMod }: { lengths: Lengths; withoutMod?: Lengths }): ReactNode {
  if (lengths.histogram.length === 0) return null;
  const both = withoutMod ? [lengths, withoutMod] : [lengths];
  const longest = Math.max(1, ...both.flatMap(({ histogram }) => histogram.map(({ turns }) => turns)));
  const turns = Array.from({ length: longest }, (_, index) => index + 1);
  const share = (of: Lengths, turn: number): number =>
    countAt(of, turn) / sumOf(of.histogram, ({ matches }) => matches);
  const x = scaleLinear({ domain: [0.5, longest + 0.5], range: [LEFT, RIGHT] });
  const highest = Math.max(0.05, ...both.flatMap((of) => turns.map((turn) => share(of, turn))));
  const y = scaleLinear({ domain: [0, highest], range: [BOTTOM, TOP], nice: true });
  const stopped = lengths.endings['turn-limit'] / sumOf(lengths.histogram, ({ matches }) => matches);
  const limit = lengths.histogram.at(-1)?.turns ?? longest;
  const description = usualLength(lengths, withoutMod);
  return (
    <Figure
      title="How long matches last"
      hint={`A bar is the share of matches that ended in that turn.${stopped > 0 ? ' Grey is draws at the turn limit.' : ''}${withoutMod ? ' The dashed line is the game without the mod.' : ''}`}
    >
      <Drawing height={BOTTOM + 40} description={description}>
        {lengths.histogram.map(({ turns: turn }) => (
          <Bar
            key={turn}
            className="mark"
            x={x(turn - 0.4)}
            y={y(share(lengths, turn))}
            width={x(turn + 0.4) - x(turn - 0.4)}
            height={BOTTOM - y(share(lengths, turn))}
          />
        ))}
        <Bar
          className="mark minor"
          x={x(limit - 0.4)}
          y={y(stopped)}
          width={x(0.8) - x(0)}
          height={BOTTOM - y(stopped)}
        />
        {withoutMod && (
          <LinePath className="line other dashed" data={turns} x={x} y={(turn) => y(share(withoutMod, turn))} />
        )}
        <AxisLeft scale={y} left={LEFT} numTicks={3} tickLength={4} tickFormat={(value) => percent(Number(value))} />
        <AxisBottom
          scale={x}
          top={BOTTOM}
          tickValues={x.ticks(8).filter(Number.isInteger)}
          tickLength={4}
          tickFormat={String}
          label="Turns"
          labelOffset={10}
        />
      </Drawing>
      <Numbers
        headings={['Turns', 'Matches', ...(withoutMod ? ['Without the mod'] : [])]}
        rows={turns
          .filter((turn) => both.some((of) => countAt(of, turn) > 0))
          .map((turn) => [turn, ...both.map((of) => countAt(of, turn))])}
      />
    </Figure>
  );
}

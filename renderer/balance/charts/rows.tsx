import { scaleLinear } from '@visx/scale';
import type { ReactNode } from 'react';
import type { Score } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { classes } from '../../text.ts';
import { likelyRange, matchCount } from '../wording.ts';

// Charts with a row for each thing. Each is a table that says in words what its marks show.

const share = (value: number): string => `${Number(value.toFixed(1))}%`;

function Rows({ rows }: { rows: { name: string; marks: ReactNode; text: ReactNode }[] }): ReactNode {
  return (
    <table className="chart-rows">
      <tbody>
        {rows.map(({ name, marks, text }, index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td aria-hidden>
              <svg>{marks}</svg>
            </td>
            <td>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export interface BarRow {
  name: string;
  value: number;
  text: ReactNode;
  /** In grey. */
  isMinor?: boolean;
}

/** From 0, which is at the left unless the `domain` says otherwise. */
export function Bars({ rows, domain }: { rows: BarRow[]; domain?: [number, number] }): ReactNode {
  const x = scaleLinear({
    domain: domain ?? [0, Math.max(1, ...rows.map(({ value }) => value))],
    range: [0, 100],
    clamp: true,
  });
  const marksOf = ({ value, isMinor }: BarRow): ReactNode => (
    <>
      <rect
        className={classes('mark', isMinor ? 'minor' : value < 0 && 'other')}
        x={share(x(Math.min(value, 0)))}
        width={share(Math.abs(x(value) - x(0)))}
        y="20%"
        height="60%"
      />
      <line className="even solid" x1={share(x(0))} x2={share(x(0))} y2="100%" />
    </>
  );
  return <Rows rows={rows.map((row) => ({ ...row, marks: marksOf(row) }))} />;
}

type ScoreRow = Score & { name: string; matches?: number };

/** Each score with its likely range, beside the score that would be `even`. */
export function Scores({ rows, even = 0.5 }: { rows: ScoreRow[]; even?: number }): ReactNode {
  const x = scaleLinear({ domain: [0, 1], range: [3, 97] });
  const marksOf = ({ score, interval: [low, high] }: Score): ReactNode => (
    <>
      <rect className="track" x={share(x(0))} width={share(x(1) - x(0))} y="30%" height="40%" />
      <rect className="range" x={share(x(low))} width={share(x(high) - x(low))} y="30%" height="40%" />
      <line className="even" x1={share(x(even))} x2={share(x(even))} y2="100%" />
      <circle className="mark" cx={share(x(score))} cy="50%" r={4.5} />
    </>
  );
  const nameOf = ({ name, matches }: ScoreRow): string =>
    matches === undefined ? name : `${name}, ${matchCount(matches)}`;
  const textOf = (row: ScoreRow): ReactNode => (
    <>
      {percent(row.score)} <span className="muted">({likelyRange(row)})</span>
    </>
  );
  return <Rows rows={rows.map((row) => ({ name: nameOf(row), marks: marksOf(row), text: textOf(row) }))} />;
}

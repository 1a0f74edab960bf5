import type { ReactNode } from 'react';

/** Of every drawing, in its own units. It is scaled to fit, so the app and the report need measure nothing. */
export const WIDTH = 420;

export function Figure({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <figure className="chart">
      <figcaption>
        <strong>{title}</strong> <span className="muted">{hint}</span>
      </figcaption>
      {children}
    </figure>
  );
}

/** `description` says all that it shows, for those who cannot see it. */
export function Drawing(props: { height: number; description: string; children: ReactNode }): ReactNode {
  return (
    <svg className="drawing" viewBox={`0 0 ${WIDTH} ${props.height}`} role="img" aria-label={props.description}>
      {props.children}
    </svg>
  );
}

interface TableProps {
  headings: string[];
  rows: (string | number)[][];
}

export function Table({ headings, rows }: TableProps): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What a drawing shows, as a table that is folded away. */
export function Numbers(props: TableProps): ReactNode {
  return (
    <details className="numbers">
      <summary>The numbers</summary>
      <Table {...props} />
    </details>
  );
}

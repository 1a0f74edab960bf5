import '../../styles/theme.css';
import '../../styles/base.css';
import './page.css';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { DISCLAIMER, JUDGEMENT_WORDS, UNVERIFIED } from '../../../app/pure/simulation-wording.ts';
import type { Edition, RenderPage } from '../../../app/workflows/report-page.ts';
import type { ShownReport } from '../../../app/workflows/shown-report.ts';
import { Table } from '../charts/Figure.tsx';
import { Results } from '../results/Results.tsx';
import { limitsOf, matchCount, matchesByPurpose } from '../wording.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function Overview({ report: { verdicts } }: { report: ShownReport }): ReactNode {
  const rows = verdicts
    .filter(({ matches }) => matches > 0)
    .map(({ name, judgement, cost, fairCost, interval }) => [
      name,
      JUDGEMENT_WORDS[judgement],
      cost,
      fairCost ?? '',
      interval?.join(' to ') ?? '',
    ]);
  return rows.length > 1 && <Table headings={['Unit', 'Verdict', 'Cost', 'Fair cost', 'Very likely']} rows={rows} />;
}

function Method({ report }: { report: ShownReport }): ReactNode {
  const hasFailed = report.findings.some(({ severity }) => severity === 'error');
  return (
    <section className="stack">
      <h2>How to read this</h2>
      <ul>
        <li>A score is a share of the wins. A draw counts as half a win, and 50% is even between two players.</li>
        {report.verdicts.length > 0 && (
          <li>A unit's fair cost is the price at which a side that must buy it wins as often as a side that cannot.</li>
        )}
        <li>Chance plays a part, so each figure has a range. “Very likely” means 95 times in 100.</li>
        {limitsOf(report).map((limit) => (
          <li key={limit}>{limit}</li>
        ))}
        {!report.isVerified && <li>{UNVERIFIED}</li>}
        {hasFailed && <li>One of the mod's scripts failed in these matches, which may have changed the results.</li>}
      </ul>
    </section>
  );
}

function Page({ report, edition, styles }: { report: ShownReport; edition: Edition; styles: string }): ReactNode {
  const title = `${report.title}: is it fair?`;
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style>{styles}</style>
      </head>
      <body>
        <main className="stack">
          <h1>{title}</h1>
          <p>
            This is what {matchCount(report.matches)} showed of this Wargroove mod, on{' '}
            {edition.playedAt.toLocaleDateString('en-GB', { dateStyle: 'long' })}. {matchesByPurpose(report)}{' '}
            {!report.isComplete && 'The simulation did not run to its end. '}
            {DISCLAIMER}
          </p>
          {edition.isOutdated && (
            <p>
              <strong>The mod has changed since these matches were played, so some of this may no longer hold.</strong>
            </p>
          )}
          <Overview report={report} />
          <Results report={report} />
          <Method report={report} />
          <p className="muted">Made with Groovebench.</p>
        </main>
      </body>
    </html>
  );
}

/** The build makes a bundle for Node of this file, which `reportPage` loads. */
export const renderPage: RenderPage = (report, edition, styles) =>
  `<!doctype html>\n${renderToStaticMarkup(<Page {...{ report, edition, styles }} />)}\n`;

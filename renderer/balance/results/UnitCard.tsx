import type { ReactNode } from 'react';
import type { Verdict, VerbUse } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { countOf } from '../../../app/pure/wording.ts';
import { Figure } from '../charts/Figure.tsx';
import { PriceScale } from '../charts/PriceScale.tsx';
import { ScoreByPrice } from '../charts/ScoreByPrice.tsx';
import { type BarRow, Bars } from '../charts/rows.tsx';
import { matchCount } from '../wording.ts';
import { Card } from './Card.tsx';

const RESULTS = { beats: 'it wins', loses: 'it loses', even: 'even' };

export function verbRows(verbs: readonly VerbUse[]): BarRow[] {
  return verbs.map(({ name, used }) => ({ name, value: used, text: used > 0 ? countOf(used, 'time') : 'never' }));
}

function Matchups({ verdict: { matchups } }: { verdict: Verdict }): ReactNode {
  const rows = matchups.map(({ name, armies: [own, other], margin, result }) => ({
    name,
    value: margin,
    isMinor: result === 'even',
    text: (
      <>
        {RESULTS[result]} <span className="muted">({`${own} vs ${other}`})</span>
      </>
    ),
  }));
  return (
    rows.length > 0 && (
      <Figure
        title="What it beats, for the same gold"
        hint="Small armies that cost about the same fought it out. A bar to the right is a win, and a longer bar a clearer result. In brackets is how many fought on each side."
      >
        <Bars rows={rows} domain={[-1, 1]} />
      </Figure>
    )
  );
}

function Use({ verdict: { freePlay, cost } }: { verdict: Verdict }): ReactNode {
  const { matches, recruited, share, verbs } = freePlay;
  const bought =
    recruited > 0 ? `was bought ${countOf(recruited, 'time')}: ${percent(share)} of all units` : 'was never bought';
  return (
    matches > 0 && (
      <Figure
        title="How it is used"
        hint={`In ${matchCount(matches)} where both sides could choose it at ${cost} gold, it ${bought}.`}
      >
        {recruited > 0 && verbs.length > 0 && <Bars rows={verbRows(verbs)} />}
      </Figure>
    )
  );
}

export function UnitCard({ verdict }: { verdict: Verdict }): ReactNode {
  const { name, matches, cost, fairCost, interval, judgement, isSettled, summary, caveats } = verdict;
  return (
    <Card
      subject={{ name, matches, purpose: { kind: 'unit', id: verdict.class }, verdict }}
      isProvisional={!isSettled}
      gist={`costs ${cost}${fairCost === null ? '' : `, worth about ${fairCost}`}`}
      {...{ judgement, summary, caveats }}
    >
      <div className="stack">
        {fairCost !== null && interval && <PriceScale {...{ cost, fairCost, interval }} />}
        <ScoreByPrice verdict={verdict} />
      </div>
      <div className="stack">
        <Matchups verdict={verdict} />
        <Use verdict={verdict} />
      </div>
    </Card>
  );
}

import type { ReactNode } from 'react';
import type { Verdict, VerbUse } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { countOf } from '../../../app/pure/wording.ts';
import { Figure } from '../charts/Figure.tsx';
import { PriceScale } from '../charts/PriceScale.tsx';
import { ScoreByPrice } from '../charts/ScoreByPrice.tsx';
import { Bars } from '../charts/rows.tsx';
import { matchCount } from '../wording.ts';
import { Card } from './Card.tsx';

const RESULTS = { beats: 'wins', loses: 'loses', even: 'even' };

/** In words, since a bar would have nothing to be compared with. */
export function VerbUses({ verbs, matches }: { verbs: readonly VerbUse[]; matches: number }): ReactNode {
  const rate = (used: number): string =>
    used * 2 > matches
      ? `about ${used < matches * 1.5 ? 'once' : countOf(Math.round(used / matches), 'time')} a match`
      : `about once in ${matchCount(Math.round(matches / used))}`;
  return verbs.map(({ verb, name, used }) => (
    <p key={verb}>
      {name} was {used > 0 ? `used ${rate(used)}` : 'never used'}.
    </p>
  ));
}

function Matchups({ verdict: { matchups, cost, playedCost = cost } }: { verdict: Verdict }): ReactNode {
  const rows = matchups.map(({ name, armies: [own, other], margin, result }) => ({
    name: `${own} against ${other} × ${name}`,
    value: margin,
    isMinor: result === 'even',
    text: RESULTS[result],
  }));
  return (
    rows.length > 0 && (
      <Figure
        title="What it beats, for the same gold"
        hint={`Small armies of about the same price fought, with it at ${playedCost} gold. A longer bar is a clearer result.`}
      >
        <Bars rows={rows} domain={[-1, 1]} />
      </Figure>
    )
  );
}

function Use({ verdict: { freePlay, cost, playedCost = cost } }: { verdict: Verdict }): ReactNode {
  const { matches, recruited, share, verbs } = freePlay;
  const bought =
    recruited > 0 ? `was bought ${countOf(recruited, 'time')}: ${percent(share)} of all units` : 'was never bought';
  return (
    matches > 0 && (
      <Figure
        title="How it is used"
        hint={`In ${matchCount(matches)} where both sides could choose it at ${playedCost} gold, it ${bought}.`}
      >
        {recruited > 0 && <VerbUses {...{ verbs, matches }} />}
      </Figure>
    )
  );
}

export function UnitCard({ verdict }: { verdict: Verdict }): ReactNode {
  const { name, matches, cost, fairCost, interval, judgement, isSettled, summary, advice, caveats } = verdict;
  return (
    <Card
      subject={{ name, matches, purpose: { kind: 'unit', id: verdict.class }, verdict }}
      isProvisional={!isSettled}
      gist={`costs ${cost}, ${fairCost === null ? `after ${matchCount(matches)}` : `worth about ${fairCost}`}`}
      {...{ judgement, summary, advice, caveats }}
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

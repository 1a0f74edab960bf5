import type { ReactNode } from 'react';
import type { Lengths, MapResult } from '../../../app/play/reports/balance/simulation.ts';
import { playerLabel } from '../../../app/pure/players.ts';
import { ENDING_WORDS, LEAST_FOR_LENGTHS, percent } from '../../../app/pure/simulation-wording.ts';
import { capitalise, countOf } from '../../../app/pure/wording.ts';
import type { ShownReport } from '../../../app/workflows/shown-report.ts';
import { Figure } from '../charts/Figure.tsx';
import { MatchLengths } from '../charts/MatchLengths.tsx';
import { Bars, Scores } from '../charts/rows.tsx';
import { SCORE_HINT, matchCount, scoreGist, usualLength } from '../wording.ts';
import { Card } from './Card.tsx';

const MOST_BOUGHT = 12;

function Endings({ lengths, withoutMod }: { lengths: Lengths; withoutMod?: Lengths }): ReactNode {
  const rows = (Object.keys(ENDING_WORDS) as (keyof Lengths['endings'])[])
    .filter((ending) => lengths.endings[ending] + (withoutMod?.endings[ending] ?? 0) > 0)
    .map((ending) => {
      const share = ({ endings, matches }: Lengths): number => endings[ending] / matches;
      const text = (
        <>
          {percent(share(lengths))} {withoutMod && <span className="muted">({percent(share(withoutMod))})</span>}
        </>
      );
      return { name: capitalise(ENDING_WORDS[ending]), value: share(lengths), text };
    });
  return (
    <Figure title="How they end" hint={withoutMod && 'In brackets is the game without the mod.'}>
      <Bars rows={rows} domain={[0, Math.max(...rows.map(({ value }) => value))]} />
    </Figure>
  );
}

export function MapCard({ map, isProvisional }: { map: MapResult; isProvisional: boolean }): ReactNode {
  const { name, matches, seats, evenScore, firstSeat, judgement, summary, advice, caveats, lengths } = map;
  return (
    <Card
      subject={{ name, matches, purpose: { kind: 'map', id: name } }}
      gist={scoreGist('Player 1 scores', { ...firstSeat, matches, judgement })}
      {...{ judgement, isProvisional, summary, advice, caveats }}
    >
      {lengths.matches > 0 && (
        <>
          <div className="stack">
            <Figure title="Does it help to move first?" hint={SCORE_HINT}>
              <Scores rows={seats.map((seat, index) => ({ ...seat, name: playerLabel(index) }))} even={evenScore} />
            </Figure>
            <Endings lengths={lengths} />
          </div>
          <MatchLengths lengths={lengths} />
        </>
      )}
    </Card>
  );
}

/** What matters for a game mode. */
export function LengthsCard({ report }: { report: ShownReport }): ReactNode {
  const { lengths, freelyBought } = report;
  const withoutMod = report.withoutMod?.histogram.length ? report.withoutMod : undefined;
  const bought = freelyBought.slice(0, MOST_BOUGHT).map(({ name, recruited }) => ({
    name,
    value: recruited,
    text: recruited.toLocaleString('en'),
  }));
  const isTelling = lengths.matches >= LEAST_FOR_LENGTHS && lengths.histogram.length > 0;
  return (
    <Card
      subject={{
        name: 'Length and endings of matches',
        matches: lengths.matches,
        purpose: { kind: report.lengthsFrom },
      }}
      gist={isTelling ? `about ${countOf(lengths.turns.median, 'turn')}` : ''}
      summary={usualLength(lengths, withoutMod)}
      caveats={
        report.lengthsFrom === 'free-play'
          ? [`This is from ${matchCount(lengths.matches)} on Groovebench's own maps.`]
          : []
      }
    >
      {isTelling && <MatchLengths {...{ lengths, withoutMod }} />}
      <div className="stack">
        {isTelling && <Endings {...{ lengths, withoutMod }} />}
        {bought.length > 0 && (
          <Figure
            title="What is bought most"
            hint={`In ${matchCount(lengths.matches)} where both sides bought what they liked.`}
          >
            <Bars rows={bought} />
          </Figure>
        )}
      </div>
    </Card>
  );
}

/** Of `--players`, which sets two levels of the computer player against each other. */
export function LevelsCard({ report: { sides, firstSeat, matches } }: { report: ShownReport }): ReactNode {
  const rows = sides.map((side) => ({ ...side, name: capitalise(side.player) }));
  return (
    <Card
      subject={{ name: sides.map(({ player }) => player).join(' against '), matches, purpose: { kind: 'players' } }}
      gist={matchCount(matches)}
      summary="Two levels of the computer player played each other, and took turns to move first."
    >
      <Figure title="Who wins" hint={SCORE_HINT}>
        <Scores rows={[...rows, { ...firstSeat, name: 'Whoever moves first' }]} />
      </Figure>
    </Card>
  );
}

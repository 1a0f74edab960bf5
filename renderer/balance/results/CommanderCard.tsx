import type { ReactNode } from 'react';
import type { CommanderResult } from '../../../app/play/reports/balance/simulation.ts';
import { LEAST_DUELS } from '../../../app/pure/simulation-wording.ts';
import { Figure } from '../charts/Figure.tsx';
import { Scores } from '../charts/rows.tsx';
import { SCORE_HINT, matchCount, scoreGist } from '../wording.ts';
import { Card } from './Card.tsx';
import { VerbUses } from './UnitCard.tsx';

export function CommanderCard({
  result,
  isProvisional,
}: {
  result: CommanderResult;
  isProvisional: boolean;
}): ReactNode {
  const { commander, name, score, matches, judgement, summary, caveats, against, verbs } = result;
  const telling = against.filter((other) => other.matches >= LEAST_DUELS);
  return (
    <Card
      subject={{ name, matches, purpose: { kind: 'commander', id: commander } }}
      gist={scoreGist('scores', { score, matches, judgement })}
      {...{ judgement, isProvisional, summary, caveats }}
    >
      {matches >= LEAST_DUELS && (
        <Figure title="Against the other commanders" hint={SCORE_HINT}>
          <Scores rows={[{ ...result, name: 'All of them' }, ...telling]} />
          {telling.length < against.length && (
            <p className="muted">An opponent gets a row of its own after {matchCount(LEAST_DUELS)}.</p>
          )}
        </Figure>
      )}
      {matches > 0 && verbs.length > 0 && (
        <Figure title="How often the groove is used">
          <VerbUses {...{ verbs, matches }} />
        </Figure>
      )}
    </Card>
  );
}

import type { ReactNode } from 'react';
import type { CommanderResult } from '../../../app/play/reports/balance/simulation.ts';
import { percent } from '../../../app/pure/simulation-wording.ts';
import { Figure } from '../charts/Figure.tsx';
import { Bars, Scores } from '../charts/rows.tsx';
import { SCORE_HINT, matchCount } from '../wording.ts';
import { Card } from './Card.tsx';
import { verbRows } from './UnitCard.tsx';

export function CommanderCard({
  result,
  isProvisional,
}: {
  result: CommanderResult;
  isProvisional: boolean;
}): ReactNode {
  const { commander, name, score, matches, judgement, summary, caveats, against, verbs } = result;
  return (
    <Card
      subject={{ name, matches, purpose: { kind: 'commander', id: commander } }}
      gist={matches > 0 ? `scores ${percent(score)} in ${matchCount(matches)}` : ''}
      {...{ judgement, isProvisional, summary, caveats }}
    >
      {matches > 0 && (
        <Figure title="Against the other commanders" hint={SCORE_HINT}>
          <Scores rows={[{ ...result, name: 'All of them' }, ...against.filter((other) => other.matches > 0)]} />
        </Figure>
      )}
      {verbs.length > 0 && (
        <Figure title="How often the groove is used" hint={`In ${matchCount(matches)}.`}>
          <Bars rows={verbRows(verbs)} />
        </Figure>
      )}
    </Card>
  );
}

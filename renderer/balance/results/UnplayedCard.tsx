import { type ReactNode, use } from 'react';
import { groupBy } from '../../../app/pure/collections.ts';
import { listOf } from '../../../app/pure/wording.ts';
import { Card, CardContext } from './Card.tsx';

/** All that has had no match, by the reason. A large mod has dozens, which would hide its verdicts. */
export function UnplayedCard({
  results,
}: {
  results: { name: string; summary: string; advice?: string }[];
}): ReactNode {
  const isForModder = use(CardContext).actionsFor !== undefined;
  const names = (some: typeof results): string[] => some.map(({ name }) => name);
  return (
    <Card
      subject={{ name: 'Not judged', matches: 0 }}
      gist={listOf(names(results), { most: 3 })}
      summary="These have had no matches."
    >
      {Array.from(
        groupBy(results, ({ summary }) => summary),
        ([reason, alike]) => (
          <p key={reason}>
            <strong>{listOf(names(alike))}:</strong> {reason} {isForModder && alike[0].advice}
          </p>
        ),
      )}
    </Card>
  );
}

import { type ReactNode, createContext, use, useState } from 'react';
import type { CommanderResult, MapResult, PlayedMatch, Verdict } from '../../../app/play/reports/balance/simulation.ts';
import { JUDGEMENT_WORDS } from '../../../app/pure/simulation-wording.ts';
import { capitalise } from '../../../app/pure/wording.ts';

type Judgement = (Verdict | CommanderResult | MapResult)['judgement'];

/** What a card is about. */
export interface Subject {
  name: string;
  matches: number;
  /** Of those matches. */
  purpose?: PlayedMatch['purpose'];
  verdict?: Verdict;
}

/** What the app and the report do differently. */
export const CardContext = createContext<{
  startsOpen: (name: string) => boolean;
  actionsFor?: (subject: Subject) => ReactNode;
}>({
  startsOpen: () => true,
});

interface CardProps {
  subject: Subject;
  judgement?: Judgement;
  /** Whether more matches may change the judgement. */
  isProvisional?: boolean;
  /** What matters most, for when the card is closed. */
  gist: string;
  summary: string;
  /** For the modder, so it is shown only beside the app's buttons. */
  advice?: string;
  caveats?: string[];
  children: ReactNode;
}

export function Card(props: CardProps): ReactNode {
  const { subject, judgement, isProvisional, gist, summary, advice, caveats = [], children } = props;
  const { startsOpen, actionsFor } = use(CardContext);
  const [isOpen, setOpen] = useState(() => startsOpen(subject.name));
  return (
    <details
      className="result"
      aria-label={subject.name}
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <strong>{subject.name}</strong>{' '}
        {judgement && (
          <span className="judgement" data-judgement={judgement}>
            {capitalise(JUDGEMENT_WORDS[judgement])}
            {isProvisional && ' so far'}
          </span>
        )}{' '}
        <span className="muted">{gist}</span>
      </summary>
      {isOpen && (
        <div className="stack">
          <p className="answer">{summary}</p>
          {actionsFor && advice && <p>{advice}</p>}
          {caveats.length > 0 && <p className="muted">{caveats.join(' ')}</p>}
          {actionsFor?.(subject)}
          <div className="charts">{children}</div>
        </div>
      )}
    </details>
  );
}

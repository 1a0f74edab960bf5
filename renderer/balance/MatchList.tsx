import { ChevronLeft, ChevronRight, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { playerLabel } from '../../app/pure/players.ts';
import { ENDING_WORDS } from '../../app/pure/simulation-wording.ts';
import { capitalise } from '../../app/pure/wording.ts';
import type { ListedMatch } from '../../app/workbench/balance/match-list.ts';
import type { SimulationView } from '../../app/workbench/balance/simulation-view.ts';
import { call } from '../api/client.ts';
import { useApi } from '../api/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { toast } from '../ui/Toasts.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import type { Workspace } from '../workspace/workspace.ts';
import type { Subject } from './results/Card.tsx';
import { matchCount } from './wording.ts';

const PAGE = 10;
const RESULTS = { all: 'All', won: 'Won', drawn: 'Drawn', lost: 'Lost' };
const SCORES = { all: undefined, won: 1, drawn: 0.5, lost: 0 };

interface Wanted {
  result: keyof typeof RESULTS;
  ending?: string;
  search: string;
}

/** Whose result a row gives, so that "won" means the same in every row. */
function sideOf({ purpose: { kind, id }, seat }: ListedMatch, { report }: SimulationView): string {
  const judged =
    kind === 'unit'
      ? report?.verdicts.find((verdict) => verdict.class === id)
      : kind === 'commander'
        ? report?.commanders.find(({ commander }) => commander === id)
        : undefined;
  return judged ? `${judged.name}'s side` : playerLabel(seat);
}

function Row({ match, side, onWatch }: { match: ListedMatch; side: string; onWatch: () => unknown }): ReactNode {
  const { number, title, purpose, score, ending, turns } = match;
  const result = score === 0.5 ? 'A draw' : `${side} ${score === 1 ? 'won' : 'lost'}`;
  return (
    <tr>
      <td className="end muted">{number}</td>
      <th className="prose">{title}</th>
      <td>{ending === 'interrupted' ? 'Does not count' : result}</td>
      <td>{capitalise(ENDING_WORDS[ending])}</td>
      <td className="end">{turns}</td>
      <td className="end">
        {purpose.kind === 'without-mod' ? (
          <span className="muted">without the mod</span>
        ) : (
          <Button variant="quiet" icon={Play} aria-label={`Watch match ${number}: ${title}`} onClick={onWatch}>
            Watch
          </Button>
        )}
      </td>
    </tr>
  );
}

interface MatchListProps {
  workspace: Workspace;
  run: SimulationView;
  subject?: Subject;
  close: () => void;
}

function MatchList({ workspace: { mod, documents, playtest }, run, subject, close }: MatchListProps): ReactNode {
  const [wanted, setWanted] = useState<Wanted>({ result: 'all', search: '' });
  const [from, setFrom] = useState(0);
  const [opening, setOpening] = useState<{ isRunning?: boolean; error?: unknown }>({});
  const { result, ending, search } = wanted;
  const narrow = (change: Partial<Wanted>): void => {
    setWanted({ ...wanted, ...change });
    setFrom(0);
  };
  const filter = { purpose: subject?.purpose, score: SCORES[result], ending, search };
  const page = useApi('simulatedMatches', { mod, run: run.id, filter, from, count: PAGE }, { keepPrevious: true });
  const { total = 0, matches = [] } = page.data ?? {};

  const watch = async ({ key, title }: ListedMatch): Promise<void> => {
    if (opening.isRunning) return;
    setOpening({ isRunning: true });
    try {
      await documents.save();
      await playtest.watch(await call('simulatedReplay', { mod, run: run.id, key }), title);
      close();
      if (run.isOutdated) toast({ message: 'The mod has changed since, so this match may go differently.' });
    } catch (error) {
      setOpening({ error });
    }
  };
  const last = Math.min(from + PAGE, total);
  return (
    <Dialog title={subject ? `Matches: ${subject.name}` : 'All matches'} size="widest" onClose={close}>
      <div className="row wrapping">
        <Segmented
          label="Result for the side that is judged"
          options={RESULTS}
          value={result}
          onChange={(chosen) => narrow({ result: chosen })}
        />
        <select
          aria-label="Ending"
          value={ending ?? ''}
          onChange={({ target }) => narrow({ ending: target.value || undefined })}
        >
          <option value="">Any ending</option>
          {Object.entries(ENDING_WORDS).map(([id, words]) => (
            <option key={id} value={id}>
              {capitalise(words)}
            </option>
          ))}
        </select>
        <SearchInput
          label="Find a map or a price"
          placeholder="Find a map or a price"
          value={search}
          onChange={(text) => narrow({ search: text })}
        />
        <span className="grow" />
        <span role="status">
          {opening.isRunning
            ? 'Playing it again…'
            : page.data && (total > PAGE ? `${from + 1} to ${last} of ${matchCount(total)}` : matchCount(total))}
        </span>
        <IconButton
          icon={ChevronLeft}
          label="Earlier matches"
          disabled={from === 0}
          onClick={() => setFrom(from - PAGE)}
        />
        <IconButton icon={ChevronRight} label="Later matches" disabled={last >= total} onClick={() => setFrom(last)} />
      </div>
      <ErrorNotice error={opening.error ?? page.error} />
      <table className="table match-list">
        <thead>
          <tr>
            <th className="end">No.</th>
            <th>Match</th>
            <th>Result</th>
            <th>Ending</th>
            <th className="end">Turns</th>
            <th className="end">Replay</th>
          </tr>
        </thead>
        <tbody>
          {matches.map((match) => (
            <Row key={match.key} match={match} side={sideOf(match, run)} onWatch={() => watch(match)} />
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}

/** The matches that were played about one thing, or all. Each opens in Playtest. */
export function showMatches(workspace: Workspace, run: SimulationView, subject?: Subject): Promise<undefined> {
  return showOverlay((close) => <MatchList {...{ workspace, run, subject, close }} />);
}

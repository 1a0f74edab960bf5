import { Check, Coins, Download, Play, Plus } from 'lucide-react';
import { type ReactNode, Suspense, lazy } from 'react';
import type { Verdict } from '../../app/play/reports/balance/simulation.ts';
import { fileNameFrom } from '../../app/pure/names.ts';
import { DISCLAIMER, ownScripts, slowTriggersNote } from '../../app/pure/simulation-wording.ts';
import { listOf } from '../../app/pure/wording.ts';
import type { SimulationView } from '../../app/workbench/balance/simulation-view.ts';
import type { ShownReport } from '../../app/workflows/shown-report.ts';
import { call } from '../api/client.ts';
import { download } from '../api/transfer.ts';
import { showGameFolders } from '../home/GameFolders.tsx';
import { PlaceLink } from '../playtest/PlaceLink.tsx';
import { Found } from '../playtest/TestResults.tsx';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Notice, Pending } from '../ui/Notice.tsx';
import { useMod, useOverview, useWorkspace } from '../workspace/hooks.ts';
import { showMatches } from './MatchList.tsx';
import type { Subject } from './results/Card.tsx';
import { limitsOf, matchCount, matchesByPurpose } from './wording.ts';

const Results = lazy(async () => ({ default: (await import('./results/Results.tsx')).Results }));

const MOST_OPEN_CARDS = 3;

/** The button stays once the cost is set, so that it keeps the focus. */
function SetCost({ verdict: { class: id, fairCost, judgement } }: { verdict: Verdict }): ReactNode {
  const { changes } = useWorkspace();
  const unit = useMod('simulationChoices', {}).data?.units.find((other) => other.id === id);
  if (fairCost === null || !unit) return null;
  const isSet = unit.cost === fairCost;
  if (judgement === 'unclear' && !isSet) return null;
  return (
    <Button
      icon={isSet ? Check : Coins}
      aria-disabled={isSet}
      onClick={() => isSet || changes.apply({ type: 'setCost', id, cost: fairCost })}
    >
      {isSet ? `It costs ${fairCost} now` : `Set the cost to ${fairCost}`}
    </Button>
  );
}

function Findings({ findings }: { findings: ShownReport['findings'] }): ReactNode {
  return (
    findings.length > 0 && (
      <ul className="stack">
        {findings.map((finding, index) => (
          <Found key={index} finding={finding} />
        ))}
      </ul>
    )
  );
}

function Limits({ report }: { report: ShownReport }): ReactNode {
  const { rules, fallback, slowScripts, findings } = report;
  const { files } = useOverview();
  const omissions = findings.filter(({ severity }) => severity === 'info');
  return (
    <div className="limits muted">
      <p>
        {[...limitsOf(report), ...report.notes, ...slowTriggersNote(slowScripts)].join(' ')} {fallback}{' '}
        {rules === 'built-in' && (
          <button className="link" onClick={() => void showGameFolders()}>
            Choose the game's folder…
          </button>
        )}
      </p>
      {ownScripts(slowScripts).map(({ file, slows }) => (
        <p key={file}>
          {files.some(({ path }) => path === file) ? (
            <PlaceLink place={{ file, line: 1 }}>{shortPath(file)}</PlaceLink>
          ) : (
            file
          )}{' '}
          has to run for {listOf(slows)}, so fewer matches fit in the time.
        </p>
      ))}
      {omissions.length > 0 && (
        <details>
          <summary>What could not be played, and where</summary>
          <Findings findings={omissions} />
        </details>
      )}
    </div>
  );
}

/** What one simulation has found so far: all of it, or what is about one unit class. */
export function RunResults({ run, unit }: { run: SimulationView; unit?: string }): ReactNode {
  const workspace = useWorkspace();
  const { id, report, failure, isRunning, isOutdated } = run;
  const savePage = async ({ title }: ShownReport): Promise<void> =>
    download(
      `${fileNameFrom(title, 'mod')}-balance.html`,
      await call('simulationPage', { mod: workspace.mod, run: id }),
    );
  const canPlayMore = (name?: string): boolean =>
    !isRunning && !isOutdated && (report?.unfinished.some((other) => (name ?? other) === other) ?? false);
  const actionsFor = (subject: Subject): ReactNode =>
    subject.matches > 0 && (
      <div className="row wrapping">
        {subject.verdict && !(isRunning && !subject.verdict.isSettled) && <SetCost verdict={subject.verdict} />}
        {canPlayMore(subject.name) && (
          <Button
            icon={Plus}
            title="Adds matches to these, for a surer answer"
            onClick={() => workspace.simulator.playMore(id, subject.name)}
          >
            Play more
          </Button>
        )}
        <Button icon={Play} onClick={() => showMatches(workspace, run, subject)}>
          Watch its matches…
        </Button>
      </div>
    );
  return (
    <>
      {failure && (
        <div role="alert">
          <Notice severity="error" {...failure} />
        </div>
      )}
      {report && (
        <>
          <div className="row wrapping">
            <span className="grow match-count">
              {matchCount(report.matches)}
              {isRunning
                ? ' so far. The figures will still move.'
                : report.isComplete
                  ? ' played.'
                  : ' played, and then it stopped.'}{' '}
              <span className="muted">{matchesByPurpose(report, unit)}</span>
            </span>
            {unit === undefined && report.unfinished.length > 1 && canPlayMore() && (
              <Button variant="quiet" icon={Plus} onClick={() => workspace.simulator.playMore(id)}>
                Play more of all
              </Button>
            )}
            <Button variant="quiet" icon={Play} onClick={() => showMatches(workspace, run)}>
              All matches…
            </Button>
            <Button
              variant="quiet"
              icon={Download}
              title="One web page, to show to players"
              onClick={() => savePage(report)}
            >
              Save report
            </Button>
          </div>
          <p className="limits muted">{DISCLAIMER}</p>
          {isOutdated && (
            <Notice
              severity="warning"
              message="The mod has changed since these matches were played."
              hint={
                report.verdicts.some(({ playedCost, fairCost }) => playedCost !== undefined && fairCost !== null)
                  ? "A unit's own cost does not move its fair cost. If you changed anything else, simulate again."
                  : 'Simulate again to judge it as it is now.'
              }
            />
          )}
          <Findings findings={report.findings.filter(({ severity }) => severity !== 'info')} />
          <Suspense fallback={<Pending />}>
            <Results key={id} mostOpen={MOST_OPEN_CARDS} {...{ report, unit, actionsFor }} />
          </Suspense>
          <Limits report={report} />
        </>
      )}
      <span className="unseen" role="status">
        {!isRunning && report && 'The simulation has ended.'}
      </span>
    </>
  );
}

import { CircleCheck, CircleSlash, CircleX, FlaskConical, Play } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { FileCoverage } from '../../app/play/findings/coverage.ts';
import type { TestResult } from '../../app/play/players/scripts/written-tests.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { PlayFinding } from '../../app/workflows/test-mod.ts';
import { call } from '../api/client.ts';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Empty, SeverityIcon } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { PlaceLink, Stack } from './PlaceLink.tsx';

const ORDER = { error: 0, warning: 1, info: 2 };

function Progress(): ReactNode {
  const { mod, store } = useWorkspace();
  const progress = useStore(store, ({ status }) => status?.testing);
  return (
    <Empty icon={FlaskConical} title="Playing the mod until it breaks" hint={progress?.subject ?? 'Starting'}>
      <progress aria-label="Testing" value={progress?.done} />
      <Button onClick={() => call('stopTesting', { mod })}>Stop</Button>
    </Empty>
  );
}

export function Found({ finding }: { finding: PlayFinding }): ReactNode {
  const { playtest } = useWorkspace();
  const { severity, message, hint, stack, recording } = finding;
  return (
    <li className="notice" data-severity={severity}>
      <SeverityIcon severity={severity} />
      <div className="grow">
        <p className="prose">
          {message} <span className="muted">{hint}</span>
        </p>
        <div className="row">
          <span className="grow">
            <PlaceLink place={finding} />
          </span>
          {recording && (
            <Button
              icon={Play}
              onClick={() =>
                playtest.start([recording.start, ...recording.commands], {
                  title: `A replay of ${shortPath(finding.file)}`,
                })
              }
            >
              Replay
            </Button>
          )}
        </div>
        <Stack frames={stack} />
      </div>
    </li>
  );
}

function Verdict({ test }: { test: TestResult }): ReactNode {
  const [Icon, tone, label] = test.passed
    ? [CircleCheck, 'good', 'passed']
    : test.skipped
      ? [CircleSlash, 'muted', 'skipped']
      : [CircleX, 'error', 'failed'];
  return (
    <li className="entry">
      <Icon className={tone} role="img" aria-label={label} />
      <div className="grow">
        <PlaceLink place={test}>{test.name}</PlaceLink>
        <p className="prose">{test.message}</p>
      </div>
    </li>
  );
}

function Coverage({ files }: { files: FileCoverage[] }): ReactNode {
  const total = (key: 'lines' | 'reached'): number => files.reduce((sum, file) => sum + file[key], 0);
  const gaps = files.filter(({ unreached }) => unreached.length > 0);
  const summary = `Ran ${total('reached')} of ${countOf(total('lines'), 'line')} of the mod's scripts`;
  if (gaps.length === 0) return files.length > 0 && <p className="muted">{summary}.</p>;
  return (
    <details>
      <summary>{summary}. These never ran:</summary>
      {gaps.map(({ file, unreached, unused }) => (
        <p key={file} className="prose">
          {shortPath(file)}:
          {unreached.map(([line, last]) => (
            <Fragment key={line}>
              {' '}
              <PlaceLink place={{ file, line }}>{line === last ? line : `${line}–${last}`}</PlaceLink>
            </Fragment>
          ))}
          {unused.lines > 0 && <span className="muted"> (nothing loads or calls {unused.lines} of them)</span>}
        </p>
      ))}
    </details>
  );
}

/** What `groovebench test` reports. */
export function TestResults(): ReactNode {
  const { playtest } = useWorkspace();
  const { isTesting, report } = useStore(playtest.store);
  if (isTesting) return <Progress />;
  if (!report)
    return (
      <Empty
        icon={FlaskConical}
        title="Not tested yet"
        hint="Test runs the mod's tests, and then plays matches by itself to find what breaks."
      />
    );
  const { tests, findings, coverage, explored } = report;
  const passed = tests.filter((test) => test.passed).length;
  const problems = findings.filter(({ severity }) => severity !== 'info').length;
  return (
    <section className="test-results stack grow scroll" aria-label="Test results" tabIndex={0}>
      <h3 role="status">
        {tests.length > 0 ? `${passed} of ${countOf(tests.length, 'test')} passed.` : 'The mod has no tests.'}{' '}
        {explored?.matches
          ? `${countOf(explored.matches, 'match', 'matches')} showed ${problems > 0 ? countOf(problems, 'problem') : 'no problem'}.`
          : 'It has no units, scripts or triggers to try in a match.'}
      </h3>
      <ul className="stack">
        {findings
          .toSorted((a, b) => ORDER[a.severity] - ORDER[b.severity])
          .map((finding, index) => (
            <Found key={index} finding={finding} />
          ))}
      </ul>
      <ul>
        {tests.map((test, index) => (
          <Verdict key={index} test={test} />
        ))}
      </ul>
      <Coverage files={coverage} />
    </section>
  );
}

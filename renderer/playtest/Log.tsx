import {
  CornerDownRight,
  ExternalLink,
  Film,
  Footprints,
  History,
  type LucideIcon,
  MessageSquare,
  Terminal,
  Volume2,
  Zap,
  ZapOff,
} from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { Severity } from '../../app/mod/finding.ts';
import type { LogEntry } from '../../app/play/players/live/outcome.ts';
import { classes } from '../text.ts';
import { IconButton } from '../ui/Button.tsx';
import { SeverityIcon } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { PlaceLink, Stack } from './PlaceLink.tsx';
import { logOfStep } from './step-log.ts';

const MOST_UNFOLDED = 10;
const MARKS: Record<LogEntry['kind'], LucideIcon | Severity> = {
  play: Footprints,
  print: Terminal,
  sound: Volume2,
  animation: Film,
  message: MessageSquare,
  trigger: Zap,
  unfired: ZapOff,
  outside: ExternalLink,
  result: CornerDownRight,
  error: 'error',
  refusal: 'warning',
  warning: 'warning',
  inconclusive: 'info',
  timeout: 'info',
};

/** These change nothing in the match. */
const ASIDES: LogEntry['kind'][] = ['sound', 'animation', 'unfired'];

const SENTENCES: Partial<Record<LogEntry['kind'], (text: string) => string>> = {
  inconclusive: (text) => `Playtest lacks ${text}. That is no fault of the mod.`,
  timeout: (text) => `This was stopped and taken back: ${text}. That says nothing against the mod.`,
};

function Entry({ entry: { kind, text, place, stack } }: { entry: LogEntry }): ReactNode {
  const Mark = MARKS[kind];
  const isProblem = typeof Mark === 'string';
  return (
    <div
      className={isProblem ? 'notice' : classes('entry', ASIDES.includes(kind) && 'aside')}
      data-severity={isProblem ? Mark : undefined}
    >
      {isProblem ? <SeverityIcon severity={Mark} /> : <Mark role="img" aria-label={kind} />}
      <div className="grow">
        <p className={classes('prose', (kind === 'print' || kind === 'result') && 'mono')}>
          {SENTENCES[kind]?.(text) ?? text}
        </p>
        {place && <PlaceLink place={place} />}
        <Stack frames={stack} />
      </div>
    </div>
  );
}

/** Problems come last, where a busy turn does not bury them. */
function Entries({ log = [] }: { log?: LogEntry[] }): ReactNode {
  const listed = (entries: LogEntry[]): ReactNode => entries.map((entry, index) => <Entry key={index} entry={entry} />);
  const isProblem = ({ kind }: LogEntry): boolean => typeof MARKS[kind] === 'string';
  const events = log.filter((entry) => !isProblem(entry));
  const shown = events.length > MOST_UNFOLDED ? MOST_UNFOLDED / 2 : events.length;
  return (
    <>
      {listed(events.slice(0, shown))}
      {events.length > shown && (
        <details>
          <summary className="muted">{events.length - shown} more</summary>
          {listed(events.slice(shown))}
        </details>
      )}
      {listed(log.filter(isProblem))}
    </>
  );
}

/** Each step, with what the scripts printed, played and triggered in it. */
export function Log(): ReactNode {
  const { playtest } = useWorkspace();
  const { steps, outcomes, remarks } = useStore(playtest.store);
  const latest = useRef<HTMLLIElement>(null);
  useEffect(() => {
    latest.current?.scrollIntoView({ block: 'end' });
  }, [outcomes, remarks]);
  return (
    <ol className="log grow scroll" aria-label="Log" tabIndex={0}>
      {steps.map((code, index) => {
        const isLatest = index === outcomes.length - 1;
        return (
          <li key={index} ref={isLatest ? latest : undefined} className={outcomes[index] ? undefined : 'rewound'}>
            <div className="step">
              <code className="grow" title={`${code}\n\nThis step in Lua, which counts players from 0.`}>
                {code}
              </code>
              {!isLatest && (
                <IconButton
                  icon={History}
                  label={`${outcomes[index] ? 'Rewind' : 'Play on'} to step ${index + 1}`}
                  onClick={() => playtest.rewindTo(index + 1)}
                />
              )}
            </div>
            <Entries log={logOfStep(code, outcomes[index]?.log)} />
            {isLatest && (
              <div role="status">
                <Entries log={remarks} />
              </div>
            )}
          </li>
        );
      })}
    </ol>
  );
}

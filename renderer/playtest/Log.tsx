import {
  CornerDownRight,
  ExternalLink,
  Film,
  Flag,
  Footprints,
  Heart,
  History,
  Hourglass,
  type LucideIcon,
  MessageSquare,
  Skull,
  Sparkles,
  Swords,
  Terminal,
  Trophy,
  Volume2,
  Zap,
  ZapOff,
} from 'lucide-react';
import { type CSSProperties, type ReactNode, memo, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { Severity } from '../../app/mod/finding.ts';
import type { MatchEvent } from '../../app/play/board/events.ts';
import type { LogEntry, PlayedStep } from '../../app/play/players/live/outcome.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { colourOfArmy } from '../board/tokens.ts';
import { classes } from '../text.ts';
import { IconButton } from '../ui/Button.tsx';
import { SeverityIcon } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { PlaceLink, Stack } from './PlaceLink.tsx';
import { accountFor } from './seats.ts';
import { isSoundOrAnimation, sideOf, storyOf } from './story.ts';

const MOST_UNFOLDED = 10;
const STEPS_A_PAGE = 50;
const REWOUND_SHOWN = 10;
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

const EVENT_MARKS: Partial<Record<MatchEvent['type'], LucideIcon>> = {
  turn: Hourglass,
  fight: Swords,
  health: Heart,
  capture: Flag,
  appearance: Sparkles,
  death: Skull,
  end: Trophy,
};

/** These change nothing in the match. */
const ASIDES: LogEntry['kind'][] = ['sound', 'animation', 'unfired'];

const SENTENCES: Partial<Record<LogEntry['kind'], (text: string) => string>> = {
  inconclusive: (text) => `Playtest lacks ${text}. That is no fault of the mod.`,
  timeout: (text) => `This was stopped and taken back: ${text}. That says nothing against the mod.`,
};

function Entry({ entry: { kind, text, place, stack, event } }: { entry: LogEntry }): ReactNode {
  const Mark = (event && EVENT_MARKS[event.type]) ?? MARKS[kind];
  const isProblem = typeof Mark === 'string';
  return (
    <div
      className={isProblem ? 'notice' : classes('entry', ASIDES.includes(kind) && 'aside')}
      data-severity={isProblem ? Mark : undefined}
      data-event={event?.type}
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

/** Of a busy step: what a player would notice, or else its first lines. */
function gistOf(log: LogEntry[]): LogEntry[] {
  const story = log.filter(({ kind }) => kind === 'play' || kind === 'message');
  const gist = story.filter(({ event }, index) => index < MOST_UNFOLDED || event?.type === 'end');
  return gist.length > 0 ? gist : log.slice(0, MOST_UNFOLDED / 2);
}

/** Problems come last, where a busy turn does not bury them. */
function Entries({ log, isBrief = false }: { log: LogEntry[]; isBrief?: boolean }): ReactNode {
  const listed = (entries: LogEntry[]): ReactNode => entries.map((entry, index) => <Entry key={index} entry={entry} />);
  const isProblem = ({ kind }: LogEntry): boolean => typeof MARKS[kind] === 'string';
  const events = log.filter((entry) => !isProblem(entry));
  const wanted = events.filter((entry) => !isBrief || !isSoundOrAnimation(entry));
  const shown = wanted.length > MOST_UNFOLDED ? gistOf(wanted) : wanted;
  const folded = events.filter((entry) => !shown.includes(entry));
  return (
    <>
      {listed(shown)}
      {folded.length > 0 && (
        <details>
          <summary className="muted">{folded.length} more</summary>
          {listed(folded)}
        </details>
      )}
      {listed(log.filter(isProblem))}
    </>
  );
}

interface StepRowProps {
  step: PlayedStep;
  /** From 1. */
  number: number;
  when: 'earlier' | 'latest' | 'rewound';
  isTyped: boolean;
  showsLua: boolean;
  viewer?: number;
  pieces: Pieces;
  /** Of each player, with spaces between, since a list would be new with each board and draw every row again. */
  colours: string;
}

const StepRow = memo(function StepRow(props: StepRowProps): ReactNode {
  const { step, number, when, isTyped, showsLua, viewer, pieces, colours } = props;
  const { playtest } = useWorkspace();
  const { log } = accountFor(step, viewer);
  // Another side's Lua would tell what fog hides.
  const isSecret = !isTyped && viewer !== undefined && step.seenBy !== undefined && (step.player ?? viewer) !== viewer;
  if (isSecret && log.length === 0) return null;
  const players = colours.split(' ').map((colour) => ({ colour }));
  const isBrief = !showsLua && !isTyped;
  const side = players[sideOf(log) ?? -1];
  return (
    <li className={classes('logged', when)} style={side && ({ '--army': colourOfArmy(side.colour) } as CSSProperties)}>
      <div className="grow">
        {!isSecret && <code hidden={!showsLua && !isTyped && log.length > 0}>{step.lua}</code>}
        <Entries log={isBrief ? storyOf(log, pieces, players) : log} isBrief={isBrief} />
      </div>
      {when !== 'latest' && (
        <IconButton
          icon={History}
          label={`${when === 'earlier' ? 'Rewind' : 'Play on'} to step ${number}`}
          onClick={() => playtest.rewindTo(number)}
        />
      )}
    </li>
  );
});

/** The steps around the one on the board, with what the scripts printed, played and triggered in each. */
export function Log({ pieces }: { pieces: Pieces }): ReactNode {
  const { store } = useWorkspace().playtest;
  const { steps, played, count, remarks, showsLua, board } = useStore(store);
  const [pages, setPages] = useState({ count, shown: 1 });
  const shown = pages.count === count ? pages.shown : 1;
  const first = Math.max(count - shown * STEPS_A_PAGE, 0);
  const end = useRef<HTMLLIElement>(null);
  const latest = played[count - 1];
  useEffect(() => {
    end.current?.scrollIntoView({ block: 'end' });
  }, [latest, remarks, showsLua]);
  const colours = board?.players.map(({ colour }) => colour).join(' ') ?? '';
  const rows = (from: number, to: number): ReactNode[] =>
    played.slice(from, to).map((step, index) => {
      const number = from + index + 1;
      const when = number < count ? 'earlier' : number === count ? 'latest' : 'rewound';
      const isTyped = typeof steps[number - 1] === 'string';
      return (
        <StepRow key={number} {...{ step, number, when, isTyped, showsLua, pieces, colours }} viewer={board?.viewer} />
      );
    });
  return (
    <ol className="log grow scroll" aria-label="Log" tabIndex={0}>
      {first > 0 && (
        <li>
          <button className="link" onClick={() => setPages({ count, shown: shown * 2 })}>
            Show earlier steps ({first} more)
          </button>
        </li>
      )}
      {rows(first, count)}
      <li ref={end} className="remarks">
        <div role="status">
          <Entries log={remarks} />
        </div>
      </li>
      {rows(count, count + REWOUND_SHOWN)}
    </ol>
  );
}

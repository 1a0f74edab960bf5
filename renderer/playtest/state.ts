import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { LogEntry, PlayedStep } from '../../app/play/players/live/outcome.ts';
import type { Step } from '../../app/play/players/live/steps.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { OutputOf } from '../../main/api/contract.ts';
import type { Motion } from '../board/motion.ts';
import type { Seats } from './seats.ts';

export type Panel = 'log' | 'triggers' | 'tests';

export interface Brush {
  tool: 'play' | 'unit' | 'terrain';
  unitClass?: string;
  player: number;
  terrain?: string;
}

/** All that is needed to put a match on the board. */
export interface KeptMatch {
  /** What it is listed as, once another has taken its place. */
  title: string;
  /** The first starts the match. While there is none, nothing of the mod's has run. */
  steps: Step[];
  /** How many of them lead to the board. The others have been rewound, or are yet to be watched. */
  count: number;
  seats: Seats;
  /** It was played elsewhere, and the user has added nothing to it. */
  isReplay: boolean;
}

export function keptOf({ title, steps, count, seats, isReplay }: KeptMatch): KeptMatch {
  return { title, steps, count, seats, isReplay };
}

export interface PlaytestState extends KeptMatch {
  /** What came of the steps, as far as the engine has played them. That may be beyond `count`. */
  played: PlayedStep[];
  board?: BoardView;
  /** How the board came to be as it is. Absent after a jump. */
  motion?: Motion;
  /** Whether steps follow by themselves: those that were rewound, and then the computer's. */
  isRunning: boolean;
  isThinking: boolean;
  /** Another match is on its way to the board. */
  isStarting: boolean;
  /** The board takes the focus as soon as it can, so that its keys work. */
  wantsFocus: boolean;
  /** 2 is twice as fast. */
  speed: number;
  /** The newest first. */
  earlier: KeptMatch[];
  cursor: Tile;
  /** About what was tried last and is no step, such as a refused order. */
  remarks: LogEntry[];
  brush: Brush;
  panel: Panel;
  showsLua: boolean;
  isTesting: boolean;
  report?: OutputOf<'test'>;
  /** What was typed into the console, oldest first. */
  typed: string[];
}

export const NO_MATCH: PlaytestState = {
  ...{ title: '', steps: [], count: 0, seats: {}, isReplay: false, played: [] },
  ...{ isRunning: false, isThinking: false, isStarting: false, wantsFocus: false, speed: 1 },
  earlier: [],
  cursor: { x: 0, y: 0 },
  remarks: [],
  brush: { tool: 'play', player: 0 },
  panel: 'log',
  showsLua: false,
  isTesting: false,
  typed: [],
};

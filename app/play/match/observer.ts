import type { Kind } from '../../mod/symbols/kinds.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import type { MatchEvent } from '../board/events.ts';
import type { LuaValue } from '../lua/values.ts';
import type { Verb } from '../playset/entries.ts';
import type { Fault } from './faults/fault.ts';
import type { Violation } from './faults/violation.ts';
import type { Order } from './match.ts';
import type { LogKind } from './native/context.ts';

export interface LogLine {
  kind: LogKind;
  text: string;
  place?: SourceLine;
  /** What the text tells of. */
  event?: MatchEvent;
}

/** Hears of all that happens in a sandbox. */
export interface Observer {
  log?: (line: LogLine) => void;
  fault?: (fault: Fault) => void;
  violation?: (violation: Violation) => void;
  /** Whether it wants to hear of fog leaks too, which takes time. */
  checksFog?: boolean;
  /** The first time that the mod's own code uses a name. */
  name?: (kind: Kind, name: string, place: SourceLine) => void;
  misread?: (message: string, hint: string, place: SourceLine) => void;
  outside?: (call: string, place: SourceLine) => void;
  ran?: (kind: 'action' | 'condition', id: string) => void;
  /** A trigger has a step that no script adds. */
  unregistered?: (kind: string, id: string) => void;
  /** A death verb has no order. */
  verb?: (verb: Verb, order?: Order) => void;
  native?: (name: string, args: LuaValue[]) => void;
  /** The last line of the mod's that a call of the scripts ran. */
  ownLine?: (line: SourceLine) => void;
}

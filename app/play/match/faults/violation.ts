import type { PlayRule } from '../../../mod/play-rules.ts';
import type { SourceLine } from '../../../pure/source-line.ts';
import type { Fault, Frame } from './fault.ts';

/** The mod's line that is to blame, and the calls that led to it, innermost first. */
export interface Blame {
  place: SourceLine;
  frames: Frame[];
}

/** Something that must always hold in a match, and that a script broke without failing. */
export interface Violation extends Fault, Blame {
  place: SourceLine;
  rule: PlayRule;
  /** The same for all of one sort, where the message names units and tiles. */
  hint: string;
  /** It is only a note. */
  isSlight?: boolean;
}

export function isViolation(fault: Fault): fault is Violation {
  return 'rule' in fault;
}

export function blameAt({ file, line }: SourceLine): Blame {
  return { place: { file, line }, frames: [{ file, line, isOwn: true }] };
}

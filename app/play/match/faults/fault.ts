import type { PlayRule } from '../../../mod/play-rules.ts';
import type { SourceLine } from '../../../pure/source-line.ts';
import { BUDGET, type Exhausted, type RawFrame } from '../../lua/machine.ts';
import { type Library, placeIn } from '../../playset/library.ts';

export interface Frame extends SourceLine {
  /** The function's, if Lua knows it. */
  name?: string;
  isOwn: boolean;
}

/** An error that no script caught, or a run that would not end. */
export interface Fault {
  message: string;
  /** Innermost first. */
  frames: Frame[];
  /** The innermost line of the mod, or else the one that ran last. */
  place?: SourceLine;
  isExhaustion?: boolean;
  /** For a script that went wrong without an error. */
  rule?: PlayRule;
}

/** Lua puts where it happened before a message, and again each time that it is raised anew. */
const POSITIONS = /^(?:[^\n]{1,60}?:\d+: )+/;

/** These stand between every verb or trigger and its caller, and explain nothing. */
const RESUMING = /:(halley\/halley|wargroove\/resumable)\.lua$/;

export function withoutPosition(message: string): string {
  return message.replace(POSITIONS, '');
}

export function faultOf(library: Library, message: string, raw: RawFrame[], ranLast?: SourceLine): Fault {
  const frames = raw.flatMap(({ source, line, name }, depth): Frame[] => {
    if (depth > 0 && RESUMING.test(source)) return [];
    const script = library.scriptAt(source);
    const own = script && placeIn(script, line);
    // What a compiled script does between a trigger's line and the game would only confuse.
    return script && (own ?? !script.origins)
      ? [{ file: script.file, line, ...own, name: script.origins ? undefined : name, isOwn: own !== undefined }]
      : [];
  });
  const place = frames.find(({ isOwn }) => isOwn) ?? ranLast;
  return { message: withoutPosition(message), frames, place: place && { file: place.file, line: place.line } };
}

const EXHAUSTION: Record<Exhausted['budget'], string> = {
  instructions: `it did not end within ${BUDGET.instructions / 1e6} million instructions`,
  memory: `it took more than ${BUDGET.memory / 1024 ** 2} MiB of memory`,
  frames: 'it waits for ever',
};

export function describeExhaustion({ budget }: Exhausted): string {
  return EXHAUSTION[budget];
}

/** Where a run is cut off is chance, so it is placed at the head of the loop that it was in. */
export function atItsLoop(library: Library, fault: Fault): Fault {
  const loops = [...fault.frames.filter(({ isOwn }) => isOwn), ...(fault.place ? [fault.place] : [])].flatMap(
    ({ file, line }) => {
      const script = library.scriptAt(file);
      const around = script
        ? library.probed(script).loops.filter(({ first, last }) => first <= line && line <= last)
        : [];
      return around.toReversed().map(({ first, isOpen }) => ({ file, line: first, isOpen }));
    },
  );
  const place = loops.find(({ isOpen }) => isOpen) ?? loops[0] ?? fault.place;
  return { ...fault, place: place && { file: place.file, line: place.line }, isExhaustion: true };
}

/** The same for each time that one mistake shows. The line that ran last varies, so it does not count. */
export function identityOf({
  frames,
  place,
  message,
  isExhaustion,
  rule,
  isSlight,
}: Fault & { isSlight?: boolean }): string {
  const lineOf = (frame: SourceLine | undefined): string => (frame ? `${frame.file}:${frame.line}` : message);
  if (isExhaustion ?? rule) return `${isSlight ? 'slight ' : ''}${rule ?? 'endless'} ${lineOf(place)}`;
  const own = frames.find(({ isOwn }) => isOwn);
  return `${lineOf(frames[0])} ${own ? lineOf(own) : (place?.file ?? '')}`;
}

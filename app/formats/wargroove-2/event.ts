import {
  actionNode,
  readAmount,
  readClips,
  readFlag,
  readRange,
  writeClips,
  writeRange,
} from '../audio/event-fields.ts';
import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { type ConfigNode, asBool, asFloat, asString, child, stringNode } from '../config/node.ts';
import { damaged } from '../format-error.ts';

/** What "type: play" becomes: an action that holds its own audio object, with one list of clips. */
const ACTION = 'playLegacy';
const CLIPS_OBJECT = 1;

export function encodeEvent(actions: ConfigNode[]): Uint8Array {
  const out = new ByteWriter();
  out.list(actions, (action) => {
    const given = (key: string): ConfigNode | undefined =>
      child(action, key)?.type === 'null' ? undefined : child(action, key);
    const [legacy, singleton] = [true, false];
    out
      .string(ACTION)
      .bool(legacy)
      .bool(singleton)
      .string(asString(given('group')) ?? '');
    writeRange(out, given('pitch'));
    writeRange(out, given('volume') ?? given('gain'));
    out
      .f32(asFloat(given('dopplerScale')) ?? 0)
      .u32(1)
      .i32(CLIPS_OBJECT);
    writeClips(out, given('clips'));
    out.bool(asBool(given('loop'))).bool(asBool(given('randomiseStart')));
    writeRange(out, given('gain'));
    out.i32(asFloat(given('loopStart')) ?? 0).i32(asFloat(given('loopEnd')) ?? 0);
    const [actionGain, actionPitch] = [undefined, undefined];
    writeRange(out, actionGain);
    writeRange(out, actionPitch);
    out.f32(asFloat(given('delay')) ?? 0);
  });
  return out.finish();
}

export function decodeEvent(data: Uint8Array): ConfigNode[] {
  const input = new ByteReader(data);
  const readSample = (): ConfigNode | undefined => {
    const value = input.i32();
    return value === 0 ? undefined : { type: 'int', value };
  };
  const readAction = (): ConfigNode => {
    if (input.string() !== ACTION) throw damaged('it has a kind of action that no known pack does');
    input.skip(2);
    const object = {
      group: stringNode(input.string()),
      pitch: readRange(input),
      volume: readRange(input),
      dopplerScale: readAmount(input),
    };
    input.skip(8);
    const clips = {
      clips: readClips(input),
      loop: readFlag(input),
      randomiseStart: readFlag(input),
      gain: readRange(input),
      loopStart: readSample(),
      loopEnd: readSample(),
    };
    input.skip(16);
    // Without a volume of its own, it would take the gain a second time.
    if (clips.gain) object.volume ??= { type: 'int', value: 1 };
    return actionNode({ type: stringNode('play'), ...clips, ...object, delay: readAmount(input) });
  };
  return input.end(input.list(readAction));
}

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

export function encodeEvent(actions: ConfigNode[]): Uint8Array {
  const out = new ByteWriter();
  out.list(actions, (action) => {
    out.string('play');
    writeClips(out, child(action, 'clips'));
    out.string(asString(child(action, 'group')) ?? '');
    writeRange(out, child(action, 'pitch'));
    writeRange(out, child(action, 'volume'));
    out.f32(asFloat(child(action, 'delay')) ?? 0);
    out.f32(asFloat(child(action, 'minimumSpace')) ?? 0);
    out.bool(asBool(child(action, 'loop')));
  });
  return out.finish();
}

export function decodeEvent(data: Uint8Array): ConfigNode[] {
  const input = new ByteReader(data);
  const readAction = (): ConfigNode =>
    actionNode({
      type: stringNode(input.string()),
      clips: readClips(input),
      group: stringNode(input.string()),
      pitch: readRange(input),
      volume: readRange(input),
      delay: readAmount(input),
      minimumSpace: readAmount(input),
      loop: readFlag(input),
    });
  return input.end(input.list(readAction));
}

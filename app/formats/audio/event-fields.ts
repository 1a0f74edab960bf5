import type { ByteReader } from '../byte-reader.ts';
import type { ByteWriter } from '../byte-writer.ts';
import { type ConfigNode, asFloat, asString, children, listNode, mapNode, stringNode } from '../config/node.ts';

// The parts of an audio event's action that both games store alike.

/** A range is a pair of numbers, or one number for both ends. */
export function writeRange(out: ByteWriter, node: ConfigNode | undefined): void {
  const ends = node?.type === 'list' ? node.value : [node, node];
  out.f32(asFloat(ends[0]) ?? 1).f32(asFloat(ends[1]) ?? 1);
}

export function writeClips(out: ByteWriter, node: ConfigNode | undefined): void {
  out.list(children(node), (clip) => out.string(asString(clip) ?? ''));
}

// Readers give undefined for a default, so that recovered sources stay as short as written ones.

export function readRange(input: ByteReader): ConfigNode | undefined {
  const [low, high] = [input.f32(), input.f32()];
  if (low !== high) return listNode([low, high].map((value) => ({ type: 'float', value })));
  return low === 1 ? undefined : { type: 'float', value: low };
}

export function readClips(input: ByteReader): ConfigNode {
  return listNode(input.list(() => stringNode(input.string())));
}

export function readAmount(input: ByteReader): ConfigNode | undefined {
  const value = input.f32();
  return value === 0 ? undefined : { type: 'float', value };
}

export function readFlag(input: ByteReader): ConfigNode | undefined {
  return input.bool() ? stringNode('true') : undefined;
}

export function actionNode(fields: Record<string, ConfigNode | undefined>): ConfigNode {
  return mapNode(Object.entries(fields).flatMap(([key, value]) => (value ? [[key, value] as const] : [])));
}

import { isUtf8 } from 'node:buffer';
import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { damaged } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import type { ConfigNode } from './node.ts';

export interface ConfigFile {
  /** Version 2 always stores source positions; version 3 says whether it does. */
  version: 2 | 3;
  positions: boolean;
  root: ConfigNode;
}

export const TYPE_CODES = {
  null: 0,
  string: 1,
  list: 2,
  map: 3,
  int: 4,
  float: 5,
  int2: 6,
  float2: 7,
  bytes: 8,
  int64: 14,
  bool: 16,
} as const;

export function encodeConfigFile({ version, positions, root }: ConfigFile): Buffer {
  const out = new ByteWriter().i32(version);
  if (version === 3) out.bool(positions);
  return writeNode(out, root, positions).finish();
}

export function readHeader(input: ByteReader): Omit<ConfigFile, 'root'> {
  const version = input.i32();
  if (version !== 2 && version !== 3) throw damaged(`${version} is no known config version`);
  return { version, positions: version === 2 || input.bool() };
}

export function decodeConfigFile(bytes: Uint8Array): ConfigFile {
  const input = new ByteReader(bytes);
  const { version, positions } = readHeader(input);
  return input.end({ version, positions, root: readNode(input, positions) });
}

export function writeNode(out: ByteWriter, node: ConfigNode, positions: boolean): ByteWriter {
  out.i32(TYPE_CODES[node.type]);
  writeValue(out, node, positions);
  return positions ? out.i32(node.line ?? 0).i32(node.column ?? 0) : out;
}

function writeValue(out: ByteWriter, node: ConfigNode, positions: boolean): ByteWriter {
  switch (node.type) {
    case 'null':
      return out;
    case 'string':
      return node.raw ? out.u32(node.raw.length).bytes(node.raw) : out.string(node.value);
    case 'list':
      return out.list(node.value, (item) => writeNode(out, item, positions));
    case 'map':
      return out.map(node.value, (value) => writeNode(out, value, positions));
    case 'int':
      return out.i32(node.value);
    case 'float':
      return out.f32(node.value);
    case 'int2':
      return out.i32(node.value[0]).i32(node.value[1]);
    case 'float2':
      return out.f32(node.value[0]).f32(node.value[1]);
    case 'bytes':
      return out.u32(node.value.length).bytes(node.value);
    case 'int64':
      return out.i64(node.value);
    case 'bool':
      return out.bool(node.value);
  }
}

export function readNode(input: ByteReader, positions: boolean, depth = 0): ConfigNode {
  if (depth > LIMITS.nesting) throw damaged(`values are nested more than ${LIMITS.nesting} levels deep`);
  const node = readValue(input, positions, depth);
  if (positions) {
    node.line = input.i32();
    node.column = input.i32();
  }
  return node;
}

function readValue(input: ByteReader, positions: boolean, depth: number): ConfigNode {
  const code = input.i32();
  switch (code) {
    case TYPE_CODES.null:
      return { type: 'null' };
    case TYPE_CODES.string:
      return readString(input);
    case TYPE_CODES.list:
      return { type: 'list', value: input.list(() => readNode(input, positions, depth + 1)) };
    case TYPE_CODES.map:
      return { type: 'map', value: input.map(() => readNode(input, positions, depth + 1)) };
    case TYPE_CODES.int:
      return { type: 'int', value: input.i32() };
    case TYPE_CODES.float:
      return { type: 'float', value: input.f32() };
    case TYPE_CODES.int2:
      return { type: 'int2', value: [input.i32(), input.i32()] };
    case TYPE_CODES.float2:
      return { type: 'float2', value: [input.f32(), input.f32()] };
    case TYPE_CODES.bytes:
      return { type: 'bytes', value: input.bytes(input.u32()) };
    case TYPE_CODES.int64:
      return { type: 'int64', value: input.i64() };
    case TYPE_CODES.bool:
      return { type: 'bool', value: input.bool() };
    default:
      throw damaged(`${code} is no known type of value`);
  }
}

function readString(input: ByteReader): ConfigNode {
  const raw = input.bytes(input.u32());
  const value = raw.toString();
  return value.includes('\ufffd') && !isUtf8(raw) ? { type: 'string', value, raw } : { type: 'string', value };
}

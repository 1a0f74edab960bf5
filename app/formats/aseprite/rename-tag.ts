import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { CHUNK, CHUNK_HEADER_SIZE, FRAME_HEADER_SIZE, HEADER_SIZE } from './file.ts';

const [TAGS_HEADER_SIZE, TAG_FIELDS_SIZE] = [10, 17];

function withRenamedTag(data: Uint8Array, from: string, to: string): Uint8Array {
  const input = new ByteReader(data);
  const out = new ByteWriter().bytes(input.bytes(TAGS_HEADER_SIZE));
  for (let count = new ByteReader(data).u16(); count > 0; count--) {
    out.bytes(input.bytes(TAG_FIELDS_SIZE));
    const stored = input.bytes(input.u16());
    const name = stored.toString() === from ? Buffer.from(to) : stored;
    out.u16(name.length).bytes(name);
  }
  return out.bytes(input.bytes(input.remaining)).finish();
}

/** Changes the name and the three sizes that hold it, and no other byte, so that renaming it back restores the file. */
export function renameTag(bytes: Uint8Array, from: string, to: string): Uint8Array {
  const file = Buffer.from(bytes);
  const frameEnd = HEADER_SIZE + file.readUInt32LE(HEADER_SIZE);
  // Tags are always in the first frame.
  for (
    let at = HEADER_SIZE + FRAME_HEADER_SIZE;
    at < frameEnd;
    at += Math.max(file.readUInt32LE(at), CHUNK_HEADER_SIZE)
  ) {
    if (file.readUInt16LE(at + 4) !== CHUNK.tags) continue;
    const [start, end] = [at + CHUNK_HEADER_SIZE, at + file.readUInt32LE(at)];
    const tags = withRenamedTag(file.subarray(start, end), from, to);
    for (const size of [0, HEADER_SIZE, at])
      file.writeUInt32LE(file.readUInt32LE(size) + tags.length - (end - start), size);
    return Buffer.concat([file.subarray(0, start), tags, file.subarray(end)]);
  }
  return file;
}

import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import { FormatError, damaged } from '../format-error.ts';
import { CHUNK_HEADER_SIZE, FILE_MAGIC, FRAME_HEADER_SIZE, FRAME_MAGIC, HEADER_OFFSET, HEADER_SIZE } from './file.ts';

export interface Chunk {
  type: number;
  data: Uint8Array;
}

/** An Aseprite file with its chunks unread, so that an edit can keep those it does not know. */
export interface ChunkedFile {
  header: Uint8Array;
  frames: { duration: number; chunks: Chunk[] }[];
}

const TOO_MANY_FOR_OLD_FIELD = 0xffff;

export function splitChunks(bytes: Uint8Array): ChunkedFile {
  const input = new ByteReader(bytes);
  input.skip(4);
  if (input.u16() !== FILE_MAGIC) {
    throw new FormatError(
      'This is not an Aseprite file.',
      'Save it again from Aseprite, or give it its real extension.',
    );
  }
  const frameCount = input.u16();
  input.skip(HEADER_SIZE - input.offset);
  const frames = input.list(() => splitFrame(new ByteReader(input.bytes(input.u32() - 4))), frameCount);
  return { header: bytes.subarray(0, HEADER_SIZE), frames };
}

function splitFrame(input: ByteReader): ChunkedFile['frames'][number] {
  if (input.u16() !== FRAME_MAGIC) throw damaged('a frame does not start where it should');
  const [oldCount, duration] = [input.u16(), input.u16()];
  input.skip(2);
  const newCount = input.u32();
  const chunks = input.list(
    () => {
      const size = input.u32();
      return { type: input.u16(), data: input.bytes(size - CHUNK_HEADER_SIZE) };
    },
    oldCount === TOO_MANY_FOR_OLD_FIELD || oldCount === 0 ? newCount : oldCount,
  );
  return { duration, chunks };
}

export function joinChunks({ header, frames }: ChunkedFile): Buffer {
  const out = new ByteWriter().bytes(header);
  for (const { duration, chunks } of frames) {
    const size = chunks.reduce((sum, { data }) => sum + CHUNK_HEADER_SIZE + data.length, FRAME_HEADER_SIZE);
    out.u32(size).u16(FRAME_MAGIC).u16(Math.min(chunks.length, TOO_MANY_FOR_OLD_FIELD));
    out.u16(duration).zeros(2).u32(chunks.length);
    for (const { type, data } of chunks)
      out
        .u32(CHUNK_HEADER_SIZE + data.length)
        .u16(type)
        .bytes(data);
  }
  const bytes = out.finish();
  bytes.writeUInt32LE(bytes.length);
  bytes.writeUInt16LE(frames.length, HEADER_OFFSET.frameCount);
  return bytes;
}

import { ByteReader } from '../byte-reader.ts';
import { ByteWriter } from '../byte-writer.ts';
import type { Tag } from '../image/reel.ts';
import { type Chunk, joinChunks, splitChunks } from './chunks.ts';
import { CHUNK } from './file.ts';

/** After a tag's range: its direction, repeats and colour. */
const EXTRAS_SIZE = 13;
const DIRECTION_AND_REPEATS_SIZE = 3;
const NO_NOTE: Chunk = { type: CHUNK.userData, data: new Uint8Array(4) };

function extrasByTag(data: Uint8Array): [name: string, extras: Uint8Array][] {
  const input = new ByteReader(data);
  const count = input.u16();
  input.skip(8);
  return input.list(() => {
    input.skip(4);
    const extras = input.bytes(EXTRAS_SIZE);
    return [input.string(input.u16()), extras];
  }, count);
}

/** A tag keeps what its namesake had. A tag's note is a chunk of its own, after those of the tags before it. */
function withTags(chunks: readonly Chunk[], tags: readonly Tag[], forwards: readonly string[]): Chunk[] {
  const at = chunks.findIndex(({ type }) => type === CHUNK.tags);
  const old = chunks[at];
  const before = old ? extrasByTag(old.data) : [];
  const notes: Chunk[] = [];
  for (const chunk of chunks.slice(at + 1, at + 1 + before.length)) {
    if (chunk.type !== CHUNK.userData) break;
    notes.push(chunk);
  }
  const namesakes = tags.map(({ name }) => before.findIndex(([other]) => other === name));
  const out = new ByteWriter().u16(tags.length).zeros(8);
  tags.forEach(({ name, from, to }, index) => {
    const [, extras = new Uint8Array(EXTRAS_SIZE)] = before[namesakes[index] ?? -1] ?? [];
    const kept = Uint8Array.from(extras).fill(0, 0, forwards.includes(name) ? DIRECTION_AND_REPEATS_SIZE : 0);
    out.u16(from).u16(to).bytes(kept).u16(Buffer.byteLength(name)).text(name);
  });
  const written = [
    ...(tags.length > 0 ? [{ type: CHUNK.tags, data: out.finish() }] : []),
    ...(notes.length > 0 ? namesakes.map((index) => notes[index] ?? NO_NOTE) : []),
  ];
  return old ? chunks.toSpliced(at, 1 + notes.length, ...written) : [...chunks, ...written];
}

/** The same file with other tags and timing, and no other change. The tags named in `forwards` lose their direction. */
export function withTimeline(
  bytes: Uint8Array,
  tags: readonly Tag[],
  durations: readonly number[],
  forwards: readonly string[] = [],
): Buffer {
  const { header, frames } = splitChunks(bytes);
  return joinChunks({
    header,
    frames: frames.map(({ duration, chunks }, index) => ({
      duration: durations[index] ?? duration,
      chunks: index === 0 ? withTags(chunks, tags, forwards) : chunks,
    })),
  });
}

import type { Animation, AnimationSequence } from './assets.ts';
import type { ByteReader } from './byte-reader.ts';
import type { ByteWriter } from './byte-writer.ts';

// Both games store an animation alike, but for the fields that follow each sequence's name.

export function writeAnimation(
  out: ByteWriter,
  { name, sheet, material, sequences, directions }: Animation,
  writeSequenceEnd: (sequence: AnimationSequence, index: number) => void,
): ByteWriter {
  out.string(name).string(sheet).string(material);
  out.list(sequences, (sequence, index) => {
    out.list(sequence.frames, ({ sprite, duration }, number) => out.string(sprite).i32(number).i32(duration));
    out.string(sequence.name);
    writeSequenceEnd(sequence, index);
  });
  return out.list(directions, ({ name, fileName, id, flip }) => out.string(name).string(fileName).i32(id).bool(flip));
}

export function readAnimation(input: ByteReader, readSequenceEnd: () => { fallback: boolean }): Animation {
  const readFrame = (): AnimationSequence['frames'][number] => {
    const sprite = input.string();
    input.skip(4); // Its index in the list.
    return { sprite, duration: input.i32() };
  };
  return {
    name: input.string(),
    sheet: input.string(),
    material: input.string(),
    sequences: input.list(() => ({ frames: input.list(readFrame), name: input.string(), ...readSequenceEnd() })),
    directions: input.list(() => ({
      name: input.string(),
      fileName: input.string(),
      id: input.i32(),
      flip: input.bool(),
    })),
  };
}

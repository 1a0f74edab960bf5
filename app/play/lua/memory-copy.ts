const PIECE_BYTES = 32 * 1024;

/** A copy of some memory, of `length` bytes. It is never changed, so copies can share pieces. */
export interface MemoryCopy {
  length: number;
  pieces: readonly Uint8Array[];
}

/** Only what differs from an `earlier` copy takes new memory, and getting that costs far more than comparing. */
export function copyMemory(memory: Buffer, earlier?: MemoryCopy): MemoryCopy {
  const pieces = Array.from({ length: Math.ceil(memory.length / PIECE_BYTES) }, (_, index) => {
    const [piece, known] = [memory.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES), earlier?.pieces[index]];
    return known && piece.equals(known) ? known : new Uint8Array(piece);
  });
  return { length: memory.length, pieces };
}

export function putBack({ pieces }: MemoryCopy, memory: Buffer, start: number): void {
  for (const [index, piece] of pieces.entries()) memory.set(piece, start + index * PIECE_BYTES);
}

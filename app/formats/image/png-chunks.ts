export interface PngChunk {
  type: string;
  data: Buffer;
  /** What the checksum covers: the type and the data. */
  checked: Buffer;
  /** Absent if the file ends within the chunk. */
  checksum: number | undefined;
}

export function* pngChunks(file: Buffer): Generator<PngChunk> {
  for (let at = 8; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    const end = at + 8 + file.readUInt32BE(at);
    yield {
      type: file.toString('latin1', at + 4, at + 8),
      data: file.subarray(at + 8, end),
      checked: file.subarray(at + 4, end),
      checksum: end + 4 <= file.length ? file.readUInt32BE(end) : undefined,
    };
  }
}

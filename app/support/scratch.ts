/**
 * Memory that is used again and again, since touching fresh pages costs more than most of the work done in them.
 * What `take` gives is good until the next `take`, and it is given back to the system when nobody uses it.
 */
export class Scratch {
  private kept?: WeakRef<ArrayBuffer>;

  /** All zeros. */
  take(size: number): Uint8Array<ArrayBuffer> {
    const buffer = this.kept?.deref();
    if (buffer && buffer.byteLength >= size) return new Uint8Array(buffer, 0, size).fill(0);
    const fresh = new Uint8Array(size);
    this.kept = new WeakRef(fresh.buffer);
    return fresh;
  }
}

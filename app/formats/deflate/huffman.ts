const SYMBOLS = 512;

/** Code lengths of at most `limit` bits for symbols with these counts. At least two get one, as inflaters want. */
export function codeLengths(counts: Uint32Array, limit: number): Uint8Array {
  // Each count with its symbol below it, so that a plain sort orders them.
  const keys: number[] = [];
  for (let symbol = 0; symbol < counts.length; symbol++)
    if (counts[symbol]) keys.push((counts[symbol] ?? 0) * SYMBOLS + symbol);
  for (let symbol = 0; keys.length < 2; symbol++) if (!counts[symbol]) keys.push(SYMBOLS + symbol);
  const used = Int32Array.from(keys).sort();
  const lengths = new Uint8Array(counts.length);
  // Halving the counts flattens the tree, at a small cost in size.
  for (
    let leaves = Array.from(used, (key) => Math.floor(key / SYMBOLS));
    ;
    leaves = leaves.map((weight) => (weight + 1) >> 1)
  ) {
    const depths = leafDepths(leaves);
    if (depths.some((depth) => depth > limit)) continue;
    used.forEach((key, index) => (lengths[key % SYMBOLS] = depths[index] ?? 0));
    return lengths;
  }
}

/** The leaves are in ascending order, and so are the nodes as they are made: the lightest is first in one of the two. */
function leafDepths(leaves: readonly number[]): number[] {
  const weights = [...leaves];
  const parents: number[] = [];
  let [leaf, node] = [0, leaves.length];
  const takeLightest = (): number => {
    const index = leaf < leaves.length && (weights[leaf] ?? 0) <= (weights[node] ?? Infinity) ? leaf++ : node++;
    parents[index] = weights.length;
    return weights[index] ?? 0;
  };
  while (weights.length < 2 * leaves.length - 1) weights.push(takeLightest() + takeLightest());
  const depths = weights.map(() => 0);
  for (let index = weights.length - 2; index >= 0; index--) depths[index] = (depths[parents[index] ?? 0] ?? 0) + 1;
  return depths.slice(0, leaves.length);
}

/** The canonical codes, with their bits reversed as deflate writes them. */
export function codesOf(lengths: Uint8Array): Uint16Array {
  const next = new Uint16Array(17);
  for (const length of lengths) if (length) next[length + 1] = (next[length + 1] ?? 0) + 1;
  for (let length = 2; length < 16; length++) next[length] = ((next[length - 1] ?? 0) + (next[length] ?? 0)) << 1;
  return new Uint16Array(lengths).map((length) => {
    const code = next[length] ?? 0;
    next[length] = code + 1;
    let reversed = 0;
    for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
    return reversed;
  });
}

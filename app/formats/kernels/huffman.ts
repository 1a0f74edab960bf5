import { LITERAL_SYMBOLS, LONGEST_CODE, reversed } from './alphabet';
import { clearInts, countIn, intAt, setInt } from './arrays';

const SYMBOL_BITS = 9;
/** The symbols in use, rarest first: each is its count above its number. */
const LEAVES = memory.data(4 * LITERAL_SYMBOLS);
/** The leaves, then the nodes above them. */
const WEIGHTS = memory.data(8 * LITERAL_SYMBOLS);
const PARENTS = memory.data(8 * LITERAL_SYMBOLS);
const DEPTHS = memory.data(8 * LITERAL_SYMBOLS);
const NEXT_CODES = memory.data(4 * (LONGEST_CODE + 2));

function insertLeaf(used: i32, symbol: i32, count: i32): void {
  const leaf = (count << SYMBOL_BITS) | symbol;
  let at = used;
  for (; at > 0 && intAt(LEAVES, at - 1) > leaf; at--) setInt(LEAVES, at, intAt(LEAVES, at - 1));
  setInt(LEAVES, at, leaf);
}

/** Gives the tree's depth. Nodes are made in ascending order, so the lightest is the next leaf or the next node. */
function growTree(leaves: i32): i32 {
  const root = 2 * leaves - 2;
  for (let made = leaves, leaf = 0, node = leaves; made <= root; made++) {
    let weight = 0;
    for (let child = 0; child < 2; child++) {
      const isLeaf = leaf < leaves && (node === made || intAt(WEIGHTS, leaf) <= intAt(WEIGHTS, node));
      const lightest = isLeaf ? leaf++ : node++;
      setInt(PARENTS, lightest, made);
      weight += intAt(WEIGHTS, lightest);
    }
    setInt(WEIGHTS, made, weight);
  }
  let deepest = 0;
  setInt(DEPTHS, root, 0);
  for (let index = root - 1; index >= 0; index--) {
    setInt(DEPTHS, index, intAt(DEPTHS, intAt(PARENTS, index)) + 1);
    deepest = max(deepest, intAt(DEPTHS, index));
  }
  return deepest;
}

/** Code lengths of at most `limit` bits for symbols with these counts. At least two get one, as inflaters want. */
export function findLengths(counts: usize, symbols: i32, limit: i32, lengths: usize): void {
  let used = 0;
  for (let symbol = 0; symbol < symbols; symbol++)
    if (intAt(counts, symbol) > 0) insertLeaf(used++, symbol, intAt(counts, symbol));
  for (let symbol = 0; used < 2; symbol++) if (intAt(counts, symbol) === 0) insertLeaf(used++, symbol, 1);
  for (let leaf = 0; leaf < used; leaf++) setInt(WEIGHTS, leaf, intAt(LEAVES, leaf) >> SYMBOL_BITS);
  // Halving the counts flattens the tree, at a small cost in size.
  while (growTree(used) > limit)
    for (let leaf = 0; leaf < used; leaf++) setInt(WEIGHTS, leaf, (intAt(WEIGHTS, leaf) + 1) >> 1);
  clearInts(lengths, symbols);
  for (let leaf = 0; leaf < used; leaf++)
    setInt(lengths, intAt(LEAVES, leaf) & ((1 << SYMBOL_BITS) - 1), intAt(DEPTHS, leaf));
}

/** The canonical codes, with their bits in the order of the stream. False if the lengths need more than there are. */
export function findCodes(lengths: usize, symbols: i32, codes: usize): bool {
  clearInts(NEXT_CODES, LONGEST_CODE + 2);
  for (let symbol = 0; symbol < symbols; symbol++) countIn(NEXT_CODES, intAt(lengths, symbol) + 1);
  setInt(NEXT_CODES, 1, 0);
  for (let length = 2; length <= LONGEST_CODE; length++)
    setInt(NEXT_CODES, length, (intAt(NEXT_CODES, length - 1) + intAt(NEXT_CODES, length)) << 1);
  for (let symbol = 0; symbol < symbols; symbol++) {
    const length = intAt(lengths, symbol);
    if (length === 0) continue;
    if (intAt(NEXT_CODES, length) >= 1 << length) return false;
    setInt(codes, symbol, reversed(intAt(NEXT_CODES, length), length));
    countIn(NEXT_CODES, length);
  }
  return true;
}

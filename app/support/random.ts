/** Of `test`, `play` and the app alike, so that a replay or a saved match plays the same in each. */
export const DEFAULT_SEED = 1;

/** A number from 0 up to 1 that depends on the text alone. */
export function chanceOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return scrambled(hash);
}

function scrambled(seed: number): number {
  let bits = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

/** The same choices for the same seed. */
export class Random {
  private state: number;

  constructor(seed: string) {
    this.state = chanceOf(seed) * 2 ** 32;
  }

  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return scrambled(this.state);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(items: readonly [T, ...T[]]): T;
  pick<T>(items: readonly T[]): T | undefined;
  pick<T>(items: readonly T[]): T | undefined {
    return items[this.between(0, items.length - 1)];
  }

  weighted<T>(items: readonly T[], weightOf: (item: T) => number): T | undefined {
    const weights = items.map(weightOf);
    let left = this.next() * weights.reduce((sum, weight) => sum + weight, 0);
    return items.find((_, index) => (left -= weights[index] ?? 0) < 0);
  }

  /** Heavier items tend to come first. */
  shuffled<T>(items: Iterable<T>, weightOf: (item: T) => number = () => 1): T[] {
    const keyed = Array.from(items, (item) => ({ item, key: -Math.log(1 - this.next()) / weightOf(item) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }
}

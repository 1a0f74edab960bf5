/** Finds the names near a text, in any case, without a look at each. */
export class FuzzySearch {
  private readonly sorted: { name: string; lower: string }[];

  constructor(names: Iterable<string>) {
    this.sorted = Array.from(names, (name) => ({ name, lower: name.toLowerCase() })).sort((a, b) =>
      a.lower < b.lower ? -1 : Number(a.lower > b.lower),
    );
  }

  /**
   * The names within `reach` edits or swaps. Sorted names are a tree of prefixes: each prefix gets
   * its row of the table of edit distances once, and one that is already too far is skipped with all that start so.
   */
  within(text: string, reach: number): string[] {
    const [{ sorted }, word] = [this, text.toLowerCase()];
    const width = word.length + 1;
    const table = new Uint8Array((width + reach + 1) * width).fill(reach + 1);
    for (let column = 0; column <= Math.min(reach, word.length); column++) table[column] = column;
    const cell = (row: number, column: number): number => (column < 0 ? reach + 1 : (table[row * width + column] ?? 0));

    /** Whether any name that starts with this many letters of `name` can be near enough. */
    const fillRow = (name: string, row: number): boolean => {
      let best = reach + 1;
      for (let column = Math.max(row - reach, 0); column <= Math.min(row + reach, word.length); column++) {
        const isSwap = row > 1 && name[row - 1] === word[column - 2] && name[row - 2] === word[column - 1];
        const cost = Math.min(
          cell(row - 1, column) + 1,
          cell(row, column - 1) + 1,
          cell(row - 1, column - 1) + Number(name[row - 1] !== word[column - 1]),
          isSwap ? cell(row - 2, column - 2) + 1 : reach + 1,
        );
        table[row * width + column] = cost;
        best = Math.min(best, cost);
      }
      return best <= reach;
    };

    const found: string[] = [];
    let previous = '';
    for (let at = 0, entry; (entry = sorted[at]);) {
      const { lower } = entry;
      let row = 0;
      while (row < previous.length && previous[row] === lower[row]) row++;
      while (row < lower.length && fillRow(lower, row + 1)) row++;
      previous = lower.slice(0, row);
      if (row === lower.length && cell(row, word.length) <= reach) found.push(entry.name);
      at = row === lower.length ? at + 1 : this.endOfPrefix(lower.slice(0, row + 1), at);
    }
    return found;
  }

  private endOfPrefix(prefix: string, from: number): number {
    let end = from;
    for (let step = 1; step > 0;) {
      const isWithin = this.sorted[end + step]?.lower.startsWith(prefix);
      if (isWithin) end += step;
      step = isWithin ? step * 2 : step >> 1;
    }
    return end + 1;
  }
}

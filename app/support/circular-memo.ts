/** Far more steps than lie between a question and its answer in real input, and far fewer than the stack holds. */
const MOST_STEPS = 150;

/**
 * Remembers the answers of functions that call each other, and may come round to the same question. That gets a
 * stand-in, and whatever rests on a stand-in is forgotten once the real answer is there.
 */
export class CircularMemo {
  private depth = 0;
  /** The depth of the outermost open question that the present work has come round to. */
  private restsOn = Infinity;
  private readonly forgetters: (() => void)[] = [];

  of<Key, Answer>(standIn: Answer, compute: (key: Key) => Answer): (key: Key) => Answer {
    const entries = new Map<Key, { answer: Answer; restsOn: number }>();
    return (key) => {
      let entry = entries.get(key);
      if (!entry) {
        if (this.depth >= MOST_STEPS) return standIn;
        const outer = this.restsOn;
        const earlier = this.forgetters.length;
        const depth = ++this.depth;
        entries.set(key, (entry = { answer: standIn, restsOn: depth }));
        this.restsOn = Infinity;
        entry.answer = compute(key);
        entry.restsOn = this.restsOn < depth ? this.restsOn : Infinity;
        if (entry.restsOn < depth) this.forgetters.push(() => entries.delete(key));
        else while (this.forgetters.length > earlier) this.forgetters.pop()?.();
        this.restsOn = outer;
        this.depth--;
      }
      this.restsOn = Math.min(this.restsOn, entry.restsOn);
      return entry.answer;
    };
  }
}

/** What is counted of each goal. */
type Event = 'used' | 'tried' | 'inconclusive' | 'unregistered';

interface Subject {
  kind: string;
  id: string;
}

export type Counts = ReadonlyMap<string, number>;

/** How often something came about, in this share of the work and in the other. */
export class Tally {
  readonly own = new Map<string, number>();
  ofOtherShare: Counts = new Map();

  add(event: Event, { kind, id }: Subject): void {
    const key = `${event} ${kind} ${id}`;
    this.own.set(key, (this.own.get(key) ?? 0) + 1);
  }

  count(event: Event, { kind, id }: Subject): number {
    const key = `${event} ${kind} ${id}`;
    return (this.own.get(key) ?? 0) + (this.ofOtherShare.get(key) ?? 0);
  }
}

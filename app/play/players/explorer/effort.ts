import type { Yield } from './agenda.ts';

/** Of what is known about a way of playing, so much is kept at each match. */
const MEMORY = 0.97;

/** The work that has gone into one way of playing, counted as less the more it has lately found. */
export class Effort {
  private news = 1;
  private fuel = 0;
  private lead = 0;

  /** In finds for each instruction. */
  private get rate(): number {
    return (this.news + 0.5) / Math.max(this.fuel, 1);
  }

  isBehind(other: Effort): boolean {
    return this.lead < other.lead;
  }

  /** Neither of two ways gets less than a quarter of the work. */
  add({ fuel, hasNews }: Yield, other: Effort): void {
    this.news = this.news * MEMORY + Number(hasNews);
    this.fuel = this.fuel * MEMORY + fuel;
    this.lead +=
      fuel / Math.min(Math.max(this.rate / (this.rate + (other.fuel > 0 ? other.rate : this.rate)), 0.25), 0.75);
  }
}

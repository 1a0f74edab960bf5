import type { EventUnit, MatchEvent } from '../../app/play/board/events.ts';
import { type Tile, isSameTile } from '../../app/pure/tiles.ts';

// Turns a step's events into things to show, one after another. The board is already as they leave it.

/** In milliseconds from the motion's start. */
interface Span {
  from: number;
  until: number;
}

type Deed =
  | { type: 'run'; path: Tile[] }
  | { type: 'strike'; toward: Tile }
  | { type: 'use'; verb: string }
  | { type: 'hit' | 'heal' | 'captured' | 'death' | 'appearance' };

/** Something that one unit does. `unit` is as it is when that begins. */
export type Cue = Span & Deed & { unit: EventUnit };

/** A number or a word that rises from a tile. */
export interface Caption extends Span {
  tile: Tile;
  text: string;
  tone: 'damage' | 'critical' | 'healing' | 'news';
}

export interface Motion {
  /** By the clock of `performance.now`. */
  startedAt: number;
  /** Until the next step may follow. Captions stay a little longer. */
  duration: number;
  cues: Cue[];
  captions: Caption[];
  banner?: Span & { event: Extract<MatchEvent, { type: 'turn' }> };
}

const MS = {
  tile: 110,
  strike: 200,
  hit: 360,
  use: 420,
  death: 480,
  appearance: 300,
  banner: 800,
  caption: 950,
  rest: 140,
};

/** These show as what they lead to. */
export const PLAIN_VERBS = /^(wait|ambushed|attack(_\w+)?|capture|recruit|load|unload)$/;

class Choreography {
  readonly cues: Cue[] = [];
  readonly captions: Caption[] = [];
  banner: Motion['banner'];
  end = 0;
  private now = 0;

  constructor(private readonly hasRun: boolean) {}

  add(event: MatchEvent, previous?: MatchEvent): void {
    // A groove's victims, or a beaten army, fall together.
    if (event.type !== previous?.type || event.type === 'fight') this.now = this.end;
    switch (event.type) {
      case 'turn':
        this.banner = { event, ...this.span(MS.banner) };
        break;
      case 'sighting':
        this.run(event.unit, event.path);
        break;
      case 'order': {
        const unit = this.run(event.unit, event.path);
        if (event.verb === 'ambushed') this.caption(unit.pos, 'Ambush!', 'critical');
        if (!PLAIN_VERBS.test(event.verb)) this.cue(unit, { type: 'use', verb: event.verb }, MS.use);
        break;
      }
      case 'fight': {
        const { attacker, defender, dealt, taken } = event;
        const unhurt = { ...attacker, health: attacker.health + taken };
        this.blow(unhurt, defender, dealt, event.isCritical);
        if (taken !== 0) this.blow(defender, attacker, taken, event.isCounterCritical);
        break;
      }
      case 'health':
        this.changeHealth(event.unit, event.change);
        break;
      case 'capture':
        this.strike(event.unit, event.building);
        this.cue(event.building, { type: 'captured' }, MS.hit);
        this.caption(event.building.pos, 'Captured', 'news');
        break;
      case 'appearance':
        this.cue(event.unit, { type: 'appearance' }, MS.appearance);
        break;
      case 'death':
        this.cue(event.unit, { type: event.turnsNeutral ? 'captured' : 'death' }, MS.death);
    }
  }

  /** Gives the unit as it stands afterwards. */
  private run(unit: EventUnit, path: Tile[]): EventUnit {
    const pos = path.at(-1) ?? unit.pos;
    if (!this.hasRun && !isSameTile(pos, unit.pos)) this.cue(unit, { type: 'run', path }, (path.length - 1) * MS.tile);
    this.now = this.end;
    return { ...unit, pos };
  }

  private strike(unit: EventUnit, target: EventUnit): void {
    this.now = this.end;
    this.cue(unit, { type: 'strike', toward: target.pos }, MS.strike);
    this.now += MS.strike / 2;
  }

  private blow(striker: EventUnit, victim: EventUnit, damage: number, isCritical: boolean): void {
    this.strike(striker, victim);
    this.changeHealth(victim, -damage, isCritical);
  }

  /** `unit` is as it is afterwards. */
  private changeHealth(unit: EventUnit, change: number, isCritical = false): void {
    this.cue({ ...unit, health: unit.health - change }, { type: change > 0 ? 'heal' : 'hit' }, MS.hit);
    if (change > 0) this.caption(unit.pos, `+${change}`, 'healing');
    else this.caption(unit.pos, `−${-change}${isCritical ? ' critical!' : ''}`, isCritical ? 'critical' : 'damage');
  }

  private cue(unit: EventUnit, deed: Deed, length: number): void {
    this.cues.push({ unit, ...deed, ...this.span(length) });
  }

  private caption(tile: Tile, text: string, tone: Caption['tone']): void {
    this.captions.push({ tile, text, tone, from: this.now, until: this.now + MS.caption });
  }

  private span(length: number): Span {
    this.end = Math.max(this.end, this.now + length);
    return { from: this.now, until: this.now + length };
  }
}

/** With `hasRun`, the unit's move has been shown already. */
export function motionOf(events: readonly MatchEvent[], { speed = 1, hasRun = false } = {}): Motion {
  const choreography = new Choreography(hasRun);
  for (const [index, event] of events.entries()) choreography.add(event, events[index - 1]);
  const { cues, captions, banner, end } = choreography;
  const paced = <Timed extends Span>(timed: Timed): Timed => ({
    ...timed,
    from: timed.from / speed,
    until: timed.until / speed,
  });
  return {
    startedAt: performance.now(),
    // A step of which nothing is seen takes no time.
    duration: events.length > 0 ? (Math.max(end, ...captions.map(({ until }) => until - MS.hit)) + MS.rest) / speed : 0,
    cues: cues.map(paced),
    captions: captions.map(paced),
    banner: banner && paced(banner),
  };
}

/** Where units act, in the order in which they do. Healing at the start of a turn is all over the board, and left out. */
export function tilesOfAction({ cues }: Motion): Tile[] {
  return cues.flatMap((cue) => {
    if (cue.type === 'run') return cue.path;
    return cue.type === 'heal' || cue.type === 'death' ? [] : cue.unit.pos;
  });
}

/** From 0 to 1, or absent outside the span. */
export function progressOf({ from, until }: Span, time: number): number | undefined {
  return time >= from && time < until ? (time - from) / (until - from) : undefined;
}

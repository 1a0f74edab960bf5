import { groupBy, sumOf } from '../../../pure/collections.ts';
import { nameFromId } from '../../../pure/names.ts';
import { ownValue } from '../../../support/json.ts';
import { compareBytewise } from '../../../support/order.ts';
import type { Ending, MatchPlan, MatchRecord, PlayerRecord } from '../../players/computer/self-play.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { Lengths, PlayedMatch, VerbUse } from './simulation.ts';
import { quantileOf } from './statistics.ts';

/** By what factors an order takes more work than usual. */
export interface Weights {
  ofMap: number;
  ofScripts: number;
}

/** A match that is to be played. */
export interface Pairing extends Pick<PlayedMatch, 'purpose' | 'title'> {
  plan: MatchPlan;
  /** By player. */
  teams: number[];
  /** By player: whether it is on the judged side. */
  isJudged: boolean[];
  weights?: Weights;
}

export type Result<Played extends Pairing = Pairing> = Played & { record: MatchRecord };

export function nameOf({ playset }: Catalogue, kind: 'unitClass' | 'verb', id: string): string {
  return playset.named[kind]?.find((named) => named.id === id)?.name ?? nameFromId(id);
}

/** A match that a script cut short has no score. */
export function finished<Any extends Result>(results: readonly Any[]): Any[] {
  return results.filter(({ record }) => record.ending !== 'interrupted');
}

export function isDraw({ record }: Result): boolean {
  return record.ending !== 'interrupted' && record.players.every(({ outcome }) => outcome !== 'won');
}

export function judgedScore({ record, isJudged }: Result): number {
  const winner = record.players.findIndex(({ outcome }) => outcome === 'won');
  return winner < 0 ? 0.5 : Number(isJudged[winner]);
}

/** Without a winner, the teams that are left share the point. */
export function seatScore({ record, teams }: Result, seat: number): number {
  const left = new Set(teams.filter((_, id) => record.players[id]?.outcome !== 'lost'));
  const sharing = left.size > 0 ? left : new Set(teams);
  return sharing.has(teams[seat] ?? 0) ? 1 / sharing.size : 0;
}

export function judgedPlayers({ record, isJudged }: Result): PlayerRecord[] {
  return record.players.filter((_, id) => isJudged[id]);
}

export function allPlayers(results: readonly Result[]): PlayerRecord[] {
  return results.flatMap(({ record }) => record.players);
}

export function countIn(players: readonly PlayerRecord[], kind: 'recruited' | 'verbs', id: string): number {
  return sumOf(players, (player) => ownValue(player[kind], id) ?? 0);
}

/** By id, the most frequent first. */
export function totalsOf(players: readonly PlayerRecord[], kind: 'recruited' | 'verbs'): [string, number][] {
  const totals = new Map<string, number>();
  for (const player of players)
    for (const [id, count] of Object.entries(player[kind])) totals.set(id, (totals.get(id) ?? 0) + count);
  return [...totals].sort(([a, ofA], [b, ofB]) => ofB - ofA || compareBytewise(a, b));
}

export function usesOf(catalogue: Catalogue, players: readonly PlayerRecord[], verbs: readonly string[]): VerbUse[] {
  return verbs.map((verb) => ({ verb, name: nameOf(catalogue, 'verb', verb), used: countIn(players, 'verbs', verb) }));
}

export function lengthsOf(results: readonly Result[]): Lengths {
  const turns = finished(results).map(({ record }) => record.turns);
  const endings: Record<Ending, number> = { commander: 0, stronghold: 0, other: 0, 'turn-limit': 0, interrupted: 0 };
  for (const { record } of results) endings[record.ending]++;
  const byLength = groupBy(turns, (length) => length);
  return {
    matches: results.length,
    turns: { short: quantileOf(turns, 0.25), median: quantileOf(turns, 0.5), long: quantileOf(turns, 0.75) },
    histogram: Array.from(byLength, ([length, all]) => ({ turns: length, matches: all.length })).sort(
      (a, b) => a.turns - b.turns,
    ),
    endings,
  };
}

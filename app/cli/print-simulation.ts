import { GAMES } from '../games/games.ts';
import type { Mod } from '../mod/mod.ts';
import type {
  CommanderResult,
  Lengths,
  MapResult,
  Matchup,
  VerbUse,
  Verdict,
} from '../play/reports/balance/simulation.ts';
import { groupBy } from '../pure/collections.ts';
import { briefNameAndId } from '../pure/names.ts';
import { playerLabel } from '../pure/players.ts';
import {
  DISCLAIMER,
  ENDING_WORDS,
  JUDGEMENT_WORDS,
  LEAST_DUELS,
  ownScripts,
  slowTriggersNote,
  percent,
  scoreText,
} from '../pure/simulation-wording.ts';
import { countOf, listOf } from '../pure/wording.ts';
import type { SimulationReport } from '../workflows/simulate-mod.ts';
import { printFindings, tally } from './print-findings.ts';
import { rulesText, withDetails } from './print-tests.ts';
import { paint, print, printable, table } from './terminal.ts';

const MOST_LISTED = 8;
const MOST_OPPONENTS = 3;

const labelOf = ({ class: id, name }: Verdict): string => briefNameAndId({ id, name });
const commanderLabelOf = ({ commander: id, name }: CommanderResult): string => briefNameAndId({ id, name });
const wasPlayed = ({ matches }: { matches: number }): boolean => matches > 0;
const matchCount = (count: number): string => countOf(count, 'match', 'matches');
const advised = ({ summary, advice }: { summary: string; advice?: string }): string =>
  advice ? `${summary} ${advice}` : summary;
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${printable(line)}`);
const listed = (label: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`${label} ${listOf(items, { most: MOST_LISTED })}.`] : [];

function section(title: string, judgement: keyof typeof JUDGEMENT_WORDS, lines: string[], caveats: string[]): string[] {
  const colour = judgement === 'fair' ? 'green' : judgement === 'unclear' ? 'cyan' : 'yellow';
  return [
    `${paint('bold', printable(title))}: ${paint(colour, JUDGEMENT_WORDS[judgement])}`,
    ...indented([...lines, ...caveats.map((caveat) => `Note: ${caveat}`)]),
    '',
  ];
}

function verbLines(verbs: readonly VerbUse[], where: string): string[] {
  const uses = verbs
    .filter(({ used }) => used > 0)
    .map(({ name, used }) => `${name} ${used === 1 ? 'once' : `${used} times`}`);
  return listed(`${where}, it used`, uses);
}

function verdictLines(verdict: Verdict): string[] {
  const { judgement, caveats, matchups, freePlay } = verdict;
  const those = (result: Matchup['result']): string[] =>
    matchups.filter((matchup) => matchup.result === result).map((matchup) => matchup.name);
  const { matches, recruited, share, verbs } = freePlay;
  const bought =
    recruited > 0
      ? `bought it ${countOf(recruited, 'time')}, which is ${percent(share)} of all recruits`
      : 'never bought it';
  const lines = [
    advised(verdict),
    ...listed('For the same gold, it beats', those('beats')),
    ...listed('For the same gold, it loses to', those('loses').reverse()),
    ...listed('For the same gold, it is even with', those('even')),
    ...(matches > 0 ? [`In ${matchCount(matches)} of free play at its real cost, our player ${bought}.`] : []),
    ...verbLines(verbs, 'In those'),
  ];
  return section(labelOf(verdict), judgement, lines, caveats);
}

function commanderLines(result: CommanderResult): string[] {
  const { judgement, summary, caveats, against, verbs, matches } = result;
  const scores = against
    .filter((other) => other.matches >= LEAST_DUELS)
    .map((other) => `${other.name} (${percent(other.score)})`);
  const most = Math.min(MOST_OPPONENTS, Math.floor(scores.length / 2));
  const lines = [
    summary,
    ...listed('It did best against', scores.slice(0, most)),
    ...listed('It did worst against', scores.toReversed().slice(0, most)),
    ...verbLines(verbs, `In its ${matchCount(matches)}`),
  ];
  return section(commanderLabelOf(result), judgement, lines, caveats);
}

function lengthLines({ matches, turns: { short, median, long }, endings }: Lengths): string[] {
  const ends = (Object.keys(ENDING_WORDS) as (keyof typeof ENDING_WORDS)[])
    .filter((ending) => endings[ending] > 0)
    .map((ending) => `${ENDING_WORDS[ending]} (${percent(endings[ending] / matches)})`);
  const spread = short < long && matches >= LEAST_DUELS ? `, and half of them from ${short} to ${long}` : '';
  return [
    ...(matches > endings.interrupted ? [`A match lasts about ${countOf(median, 'turn')}${spread}.`] : []),
    ...(matches > 0 ? [`How ${matchCount(matches)} ended: ${ends.join(', ')}.`] : []),
  ];
}

function mapLines(map: MapResult): string[] {
  const { name, judgement, caveats, seats, lengths } = map;
  const bySeat = seats.length > 2 ? seats.map(({ score }, seat) => `${playerLabel(seat)} ${percent(score)}`) : [];
  return section(
    name,
    judgement,
    [advised(map), ...listed('The players score:', bySeat), ...lengthLines(lengths)],
    caveats,
  );
}

/** Those that were not played for one reason share their lines. */
function unplayedLines({ verdicts, commanders, maps }: SimulationReport): string[] {
  const all = [
    ...verdicts.map((verdict) => ({ ...verdict, name: labelOf(verdict) })),
    ...commanders.map((commander) => ({ ...commander, name: commanderLabelOf(commander) })),
    ...maps,
  ];
  const byReason = groupBy(
    all.filter((subject) => !wasPlayed(subject)),
    advised,
  );
  return [...byReason].flatMap(([summary, alike]) =>
    section(
      listOf(alike.map(({ name }) => name)),
      'unclear',
      [alike.length > 1 ? `For each: ${summary}` : summary],
      [],
    ),
  );
}

function titled(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [paint('bold', title), ...indented(lines), ''] : [];
}

function levelLines({ sides, firstSeat, matches, lengths }: SimulationReport): string[] {
  if (matches === 0) return [];
  const title = sides.map(({ player }) => player).join(' against ');
  if (lengths.endings.interrupted === matches)
    return titled(title, ['No match came to its end, so there is no score.']);
  const areAlike = sides[0]?.player === sides[1]?.player;
  const scores = areAlike ? [] : sides.map((side) => `${side.player} scores ${scoreText(side)}.`);
  return titled(title, [...scores, `Player 1 scores ${scoreText(firstSeat)}.`, ...lengthLines(lengths)]);
}

function freePlayLines({ lengths, withoutMod, freelyBought, played }: SimulationReport): string[] {
  const isOnArenas = played.some(({ purpose }) => purpose.kind === 'free-play');
  const bought = freelyBought.map(({ name, recruited }) => `${name} (${recruited})`);
  return [
    ...titled(
      'Free play on the arenas',
      isOnArenas ? [...lengthLines(lengths), ...listed('Bought most:', bought)] : [],
    ),
    ...titled('The same without the mod', withoutMod ? lengthLines(withoutMod) : []),
  ];
}

/** Many verdicts are easier to compare in a table. */
function overviewLines({ verdicts }: SimulationReport): string[] {
  const rows = verdicts
    .filter(wasPlayed)
    .map(({ name, cost, fairCost, interval, matches, judgement }) =>
      [name, cost, fairCost ?? '?', interval?.join(' to ') ?? '', matches, JUDGEMENT_WORDS[judgement]].map(String),
    );
  const heading = ['Unit', 'Cost', 'Fair cost', 'Likely range', 'Matches', 'Verdict'];
  return rows.length > 1 ? [...table([heading, ...rows], [1, 2, 3, 4]), ''] : [];
}

function noteLines(report: SimulationReport): string[] {
  const { notes, leftOut, slowScripts, rules, verdicts, commanders, maps, unfinished } = report;
  const needsMore = [...verdicts, ...commanders, ...maps].some(
    ({ name, judgement }) => judgement === 'unclear' && unfinished.includes(name),
  );
  const verbs = leftOut.map(({ name }) => name);
  const slow = ownScripts(slowScripts).map(({ file, slows }) => `${file} (${listOf(slows)})`);
  const advice = "Name the game's folder with --game-dir to play with the game's own.";
  return [
    ...notes,
    ...(needsMore && report.isComplete
      ? [`For a clearer answer, play more with --matches, or judge one thing with --unit or --commander.`]
      : []),
    ...listed('These verbs were left out, for want of a script:', verbs).map((line) =>
      rules === 'built-in' ? `${line} ${advice}` : line,
    ),
    ...listed('These scripts of the mod made the matches slower:', slow),
    ...slowTriggersNote(slowScripts),
  ].map(printable);
}

export function printSimulation(mod: Mod, report: SimulationReport, isOfLevels: boolean): void {
  const { id, game, matches, draws, seed, findings, isComplete } = report;
  print(paint('bold', `${printable(id)} (${GAMES[game].title}), on ${rulesText(report)}`), '');
  printFindings(mod, findings.map(withDetails));
  const found = tally(findings);
  print(
    ...report.verdicts.filter(wasPlayed).flatMap(verdictLines),
    ...report.commanders.filter(wasPlayed).flatMap(commanderLines),
    ...report.maps.filter(wasPlayed).flatMap(mapLines),
    ...unplayedLines(report),
    ...(isOfLevels ? levelLines(report) : freePlayLines(report)),
    ...overviewLines(report),
    ...noteLines(report),
    `${isComplete ? 'Played' : 'Stopped after'} ${matchCount(matches)} with seed ${seed}; ${countOf(draws, 'draw')}${found && `; ${found}`}.`,
    paint('dim', 'A win scores 1 and a draw a half. The true figure lies in the range given 95 times in 100.'),
    paint('dim', DISCLAIMER),
  );
}

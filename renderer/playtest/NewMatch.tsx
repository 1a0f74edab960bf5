import { type ReactNode, useState } from 'react';
import { nameFromId } from '../../app/pure/names.ts';
import { playerLabel } from '../../app/pure/players.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { nameAmong } from '../board/piece-names.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import { type ChosenMap, MapChoice } from './MapChoice.tsx';
import { SeatSelect, WHOSE_COMPUTER } from './SeatSelect.tsx';
import type { Playtest } from './playtest.ts';
import type { Seats } from './seats.ts';
import { conditionsOf, mapLoadedBy } from './steps.ts';

const MOST_PLAYERS = 8;

const USUAL = {
  width: 10,
  height: 7,
  players: 2,
  gold: 1000,
  fog: false,
  luck: false,
  strongholds: false,
  defeat: false,
  weather: '',
};

const SWITCHES = {
  fog: 'Fog of war',
  luck: 'Luck in combat: damage varies a little',
  strongholds: 'A Stronghold for each player',
  defeat: 'Lose with no units or structures left. Each player starts with a Swordsman, or the Stronghold',
};

const NUMBERS = [
  ['width', 'Width in tiles', 1, 100],
  ['height', 'Height in tiles', 1, 100],
  ['players', 'Players', 1, MOST_PLAYERS],
  ['gold', 'Gold each', 0, 999_999],
] as const;

/** What was last chosen in the dialog, for each mod that is open. */
const lastSetups = new WeakMap<Playtest, typeof USUAL>();

/** Two tiles for each, in rows from the middle of the board. */
function laidOut(locations: readonly string[], width: number, height: number): Record<string, Tile[]> {
  const columns = [...new Set([Math.floor((width - 1) / 2), Math.floor(width / 2)])];
  const rowOf = (index: number): number => (Math.floor(height / 2) + index) % height;
  return Object.fromEntries(locations.map((name, index) => [name, columns.map((x) => ({ x, y: rowOf(index) }))]));
}

/** It has the locations that the mod's triggers name. */
export async function startEmpty(
  playtest: Playtest,
  changed: Partial<typeof USUAL> = {},
  seats: Seats = {},
): Promise<void> {
  const { players, gold, fog, luck, strongholds, defeat, weather, ...size } = { ...USUAL, ...changed };
  const locations = await playtest.locations();
  const conditions = { fog: fog || undefined, luck: luck || undefined, weather: weather || undefined };
  const along = (player: number, side: number): number => Math.round((player * (side - 1)) / Math.max(players - 1, 1));
  const homes = Array.from({ length: players }, (_, player) => ({
    class: strongholds ? 'hq' : 'soldier',
    player,
    x: along(player, size.width),
    y: along(player, size.height),
  }));
  const setup = {
    ...size,
    ...conditions,
    defeat: defeat || undefined,
    // A player who started with nothing would lose at once.
    units: strongholds || defeat ? homes : undefined,
    namedLocations: locations.length > 0 ? laidOut(locations, size.width, size.height) : undefined,
    players: Array.from({ length: players }, () => ({ gold })),
  };
  return playtest.start([{ setup }], { title: `A board of ${size.width}×${size.height}`, tool: 'unit', seats });
}

interface CommanderSelectProps {
  pieces: Pieces;
  player: number;
  /** Absent for the map's own. */
  value?: string;
  onChange: (id: string | undefined) => void;
}

/** The mod's own come first. */
function CommanderSelect({ pieces, player, value = '', onChange }: CommanderSelectProps): ReactNode {
  const commanders = pieces.classes
    .filter(({ isCommander }) => isCommander)
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn) || a.name.localeCompare(b.name));
  return (
    <label className="labelled">
      Commander of {playerLabel(player)}
      <select value={value} onChange={({ target }) => onChange(target.value || undefined)}>
        <option value="">As on the map</option>
        {commanders.map(({ id }) => (
          <option key={id} value={id}>
            {nameAmong(commanders, id)}
          </option>
        ))}
      </select>
    </label>
  );
}

function NewMatch({ playtest, pieces, close }: { playtest: Playtest; pieces: Pieces; close: () => void }): ReactNode {
  const lastMap = mapLoadedBy(playtest.steps[0], pieces);
  const last = conditionsOf(playtest.steps[0]);
  const [choice, setChoice] = useState<ChosenMap>({ name: lastMap ?? '', flags: last.campaignFlags ?? {} });
  const [commanders, setCommanders] = useState(last.players?.map(({ commander }) => commander) ?? []);
  const { name: map, flags } = choice;
  const [setup, setSetup] = useState(lastSetups.get(playtest) ?? USUAL);
  const change = (changed: Partial<typeof USUAL>): void => setSetup({ ...setup, ...changed });
  const isArena = map !== '' && !pieces.maps.includes(map);
  const count = isArena ? 2 : (pieces.mapPlayers[pieces.maps.indexOf(map)] ?? Math.min(setup.players, MOST_PLAYERS));
  const players = Array.from({ length: count }, (_, player) => player);
  const [chosenSeats, setSeats] = useState<Seats>();
  const usualSeats: Seats = map === lastMap ? playtest.store.getState().seats : isArena ? { 1: 'quick' } : {};
  const offered = chosenSeats ?? usualSeats;
  const seats: Seats = Object.fromEntries(players.map((player) => [player, offered[player]]));
  const start = async (): Promise<void> => {
    const conditions = isArena
      ? { fog: setup.fog || undefined, luck: setup.luck || undefined }
      : { campaignFlags: Object.keys(flags).length > 0 ? flags : undefined };
    const led = players.map((player) => ({ commander: commanders[player] }));
    const onMap = { ...conditions, players: led.some(({ commander }) => commander) ? led : undefined };
    lastSetups.set(playtest, setup);
    await (map === '' ? startEmpty(playtest, setup, seats) : playtest.playMap(map, map, onMap, seats));
    close();
  };
  const switchOf = (key: keyof typeof SWITCHES): ReactNode => (
    <label key={key} className="row">
      <input type="checkbox" checked={setup[key]} onChange={({ target }) => change({ [key]: target.checked })} />
      {SWITCHES[key]}
    </label>
  );
  return (
    <Dialog title="New match" onClose={close} submit={{ label: 'Start', run: start }}>
      <MapChoice pieces={pieces} chosen={choice} onChange={setChoice} />
      {isArena && (['fog', 'luck'] as const).map(switchOf)}
      {map === '' && (
        <>
          <div className="row">
            {NUMBERS.map(([key, label, min, max]) => (
              <label key={key} className="labelled grow">
                {label}
                <input
                  {...{ type: 'number', min, max, required: true, defaultValue: setup[key] }}
                  onChange={({ target }) => change({ [key]: target.valueAsNumber })}
                />
              </label>
            ))}
          </div>
          <label className="labelled">
            Weather
            <select value={setup.weather} onChange={({ target }) => change({ weather: target.value })}>
              <option value="">Sunny</option>
              {pieces.weathers
                .filter((id) => id !== 'sunny')
                .map((id) => (
                  <option key={id} value={id}>
                    {nameFromId(id)}
                  </option>
                ))}
            </select>
          </label>
          {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[]).map(switchOf)}
        </>
      )}
      <div className="seat-choices">
        {players.map((player) => (
          <div key={player} className="column">
            <label className="labelled">
              {playerLabel(player)}
              <SeatSelect level={seats[player]} onChange={(level) => setSeats({ ...seats, [player]: level })} />
            </label>
            {map !== '' && (
              <CommanderSelect
                {...{ pieces, player }}
                value={commanders[player]}
                onChange={(id) => setCommanders(players.map((other) => (other === player ? id : commanders[other])))}
              />
            )}
          </div>
        ))}
      </div>
      <p className="muted prose">{WHOSE_COMPUTER}</p>
    </Dialog>
  );
}

export function showNewMatch(playtest: Playtest, pieces: Pieces): Promise<undefined> {
  return showOverlay((close) => <NewMatch playtest={playtest} pieces={pieces} close={close} />);
}

import type { Mod } from '../../mod/mod.ts';
import { printText } from '../../mod/maps/text/print.ts';
import { MAPS, TEXT_MAP_ENDING } from '../../pure/mod-paths.ts';
import { UserError } from '../../support/user-error.ts';
import type { Scaffold } from './scaffold.ts';

export function requirePainting({ game }: Mod): void {
  if (game.maps.canPaint) return;
  throw new UserError(
    `Groovebench does not know the pictures of ${game.title}'s tiles, so it cannot make a map for it.`,
    'Make the map in the game\'s editor. "groovebench map export" then lets you change all but its terrain.',
  );
}

/** A small duel that is the same for both players, turned half way round. */
export function starterMap(name: string): string {
  return `name: ${printText(name)}

# . plains   = road   F forest   M mountain   ~ river   # bridge
# s sea   o ocean   r reef   b beach   _ cobblestone   c carpet   W wall
terrain: |
  ..F...~..M...
  .=====#==....
  .=..F.~.=.F..
  .=.M..~.=....
  .=====#=====.
  ....=.~..M.=.
  ..F.=.~.F..=.
  ....==#=====.
  ...M..~...F..

# The second player has more gold, to make up for moving second.
players:
  - { commander: mercia, gold: 100 }
  - { commander: valder, gold: 750 }

# Tiles count from 0, from the top left: [across, down].
units:
  - { class: hq, player: P1, at: [0, 4] }
  - { class: commander_mercia, player: P1, at: [2, 4] }
  - { class: barracks, player: P1, at: [0, 2] }
  - { class: city, player: P1, at: [1, 6] }
  - { class: hq, player: P2, at: [12, 4] }
  - { class: commander_valder, player: P2, at: [10, 4], facing: left }
  - { class: barracks, player: P2, at: [12, 6] }
  - { class: city, player: P2, at: [11, 2] }
  - { class: city, player: neutral, at: [4, 0] }
  - { class: city, player: neutral, at: [5, 6] }
  - { class: city, player: neutral, at: [7, 2] }
  - { class: city, player: neutral, at: [8, 8] }
`;
}

export function addMap({ authoring: { mod }, changes, id, title }: Scaffold): void {
  requirePainting(mod);
  changes.create(`${MAPS}/${id}${TEXT_MAP_ENDING}`, starterMap(title));
}

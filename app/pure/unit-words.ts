/** When a unit plays each of its sounds. */
export const SOUND_MOMENTS: Record<string, string | undefined> = {
  attackMap: 'Attack on the map',
  hitMap: 'Hit on the map',
  deathMap: 'Death on the map',
  runMap: 'Moving on the map',
  attack: 'Attack in battle',
  hit: 'Hit in battle',
  death: 'Death in battle',
  run: 'Running in battle',
};

/** Where a unit is that stands on this group of tiles. */
export function whereOn(group: string): string {
  return group === 'air' ? 'in the air' : `on ${group}`;
}

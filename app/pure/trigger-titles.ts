/** The triggers that the editor puts into each new map. */
const DEFAULTS = new Map(
  Object.entries({
    defeat_no_units: 'lose with no units left',
    defeat_commander: 'lose if the commander falls',
    defeat_hq: 'lose if the Stronghold falls',
    victory: 'win with no opponents left',
  }),
);

/** The editor's own triggers go by what they do. */
export function triggerTitle(id: string): string {
  return id.replace(
    /^\$trigger_default_(.*)/,
    (_, name: string) => `Default: ${DEFAULTS.get(name) ?? name.replaceAll('_', ' ')}`,
  );
}

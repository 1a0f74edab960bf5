const PREFIX = ':game-script/';

/** The id of the tab that shows one of the game's scripts. `module` is as `require` takes it. */
export function gameScriptTab(module: string): string {
  return PREFIX + module;
}

export function gameScriptOfTab(tab: string): string | undefined {
  return tab.startsWith(PREFIX) ? tab.slice(PREFIX.length) : undefined;
}

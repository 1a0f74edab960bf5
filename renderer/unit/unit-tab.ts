const PREFIX = ':unit/';

/** The id of the tab that shows a unit class's page. */
export function unitTab(id: string): string {
  return PREFIX + id;
}

export function unitOfTab(tab: string | undefined): string | undefined {
  return tab?.startsWith(PREFIX) ? tab.slice(PREFIX.length) : undefined;
}

/** The end of the address at which the app shows a mod. */
export function modFragment(folder: string | undefined): string {
  return folder === undefined ? '' : `#${new URLSearchParams({ mod: folder }).toString()}`;
}

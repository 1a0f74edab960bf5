/** Nearly every path starts with assets_src, so it is left out. */
export function shortPath(path: string): string {
  return path.replace(/^assets_src(\/|$)/, '');
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

/** "Barn Owl" gives "barn_owl". */
export function idFrom(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z\d ]/g, '')
    .trim()
    .replace(/ +/g, '_');
}

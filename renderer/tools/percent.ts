export function percentOf(damage: number): string {
  return String(Number((damage * 100).toFixed(1)));
}

/** Of a percentage that was typed, with a point or a comma. */
export function damageIn(text: string): number | undefined {
  return /^\d{1,4}([.,]\d+)?%?$/.test(text.trim()) ? parseFloat(text.replace(',', '.')) / 100 : undefined;
}

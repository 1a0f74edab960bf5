/** A mod that earns much work is explored in two shares, on any machine, so that one seed gives one result. */
export type Share = 0 | 1;

/** Every other one. All, if the work is not shared or there is too little to deal. */
export function dealt<T>(things: readonly T[], share: Share | undefined): T[] {
  return things.filter((_, index) => share === undefined || things.length < 2 || index % 2 === share);
}

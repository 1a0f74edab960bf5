export const BALANCE_TAB = ':balance';
export const BASE_GAME_TAB = ':base-game';
export const REFERENCE_TAB = ':reference';

/** The kinds that the view of the base game lists, with their titles. */
export const BROWSED_KINDS = { unitClass: 'Units', weapon: 'Weapons', verb: 'Verbs', aiProfile: 'AI profiles' };
export type BrowsedKind = keyof typeof BROWSED_KINDS;

export function isBrowsedKind(kind: string | undefined): kind is BrowsedKind {
  return kind !== undefined && Object.hasOwn(BROWSED_KINDS, kind);
}

import type { RuleInfo } from '../rule.ts';

// Only a packed mod can have these.

export const MISSING_PACK: RuleInfo = {
  id: 'missing-pack',
  summary: 'A file that mod.dat lists and the mod lacks.',
};
export const MAP_VERSION: RuleInfo = {
  id: 'map-version',
  summary: 'A packed map or campaign that is stamped with another version than mod.dat.',
};
export const SYSTEM_USE: RuleInfo = {
  id: 'system-use',
  summary: 'A packed script that uses io or os. The game sets both to nil, but require still gives them.',
};

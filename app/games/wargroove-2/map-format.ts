import { type ConfigNode, intNode, listNode, mapNode, stringNode } from '../../formats/config/node.ts';
import type { MapFormat } from '../map-format.ts';

const YES: ConfigNode = { type: 'bool', value: true };
const NO: ConfigNode = { type: 'bool', value: false };
const ORIGIN: ConfigNode = { type: 'int2', value: [0, 0] };
const [ZERO, NO_TEXT, NO_ITEMS] = [intNode(0), stringNode(''), listNode([])];

export const MAP_FORMAT: MapFormat = {
  configVersion: 3,
  version: 42,
  hasBooleans: true,
  hasLaterFields: true,
  canPaint: false,
  hasKnownSteps: false,
  triggerKeys: (isStandard) => ({ type: stringNode(isStandard ? 'default' : 'none'), isIntro: NO }),
  constants: {
    map: {
      bonusTriggers: NO_ITEMS,
      items: NO_ITEMS,
      'properties.borders': mapNode(Object.entries({ bottomRight: ORIGIN, topLeft: ORIGIN })),
      'properties.conquestDevDescription': NO_TEXT,
      'properties.conquestFormations': NO_ITEMS,
      'properties.conquestIcon': NO_TEXT,
      'properties.conquestType': stringNode('default'),
      'properties.cutsceneOnly': NO,
      'properties.rewardFactor': ZERO,
      'properties.riskFactor': ZERO,
      'properties.shuffleDiscounts': NO,
      'properties.shuffleRecruitLimits': NO,
      'properties.useStandardGrooveCharge': NO,
    },
    player: { cursed: NO, shareColour: NO },
    unit: { canBeAttacked: YES, canBeAttackedFromDistance: YES },
    campaign: {
      conquestInitialMoney: ZERO,
      conquestMaps: NO_ITEMS,
      conquestMode: NO,
      darkerPath: NO,
      secondaryId: NO_TEXT,
      sectors: NO_ITEMS,
      shroudedMapsNumber: ZERO,
      totalStars: ZERO,
    },
    mission: {
      active: YES,
      balanceWeight: { type: 'float', value: 1 },
      branchingNode: NO,
      conquestId: ZERO,
      conquestMapType: stringNode('default'),
      conquestMapTypeList: NO_ITEMS,
      mergingNode: NO,
      shrouded: NO,
    },
  },
};

import { intNode } from '../../formats/config/node.ts';
import type { MapFormat } from '../map-format.ts';

export const MAP_FORMAT: MapFormat = {
  configVersion: 2,
  version: 17,
  hasBooleans: false,
  hasLaterFields: false,
  canPaint: true,
  hasKnownSteps: true,
  triggerKeys: (isStandard) => ({ default: intNode(Number(isStandard)) }),
  constants: {},
};

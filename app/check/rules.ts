import { PLAY_RULES } from '../mod/play-rules.ts';
import { CHECK_FAILED, DUPLICATE_MOD_ID, type Rule, type RuleInfo } from './rule.ts';
import { asepriteMismatch } from './rules/aseprite-mismatch.ts';
import { audioFormat } from './rules/audio-format.ts';
import { baseGameUnchecked } from './rules/base-game-unchecked.ts';
import { caseClash } from './rules/case-clash.ts';
import { constantCondition } from './rules/constant-condition.ts';
import { desync } from './rules/desync.ts';
import { droppedText } from './rules/dropped-text.ts';
import { duplicateId } from './rules/duplicate-id.ts';
import { duplicateKey } from './rules/duplicate-key.ts';
import { incompleteUnit } from './rules/incomplete-unit.ts';
import { ineffectiveRemove } from './rules/ineffective-remove.ts';
import { knownCrash } from './rules/known-crash.ts';
import { luaSyntax } from './rules/lua-syntax.ts';
import { mapDuplicateId } from './rules/map-duplicate-id.ts';
import { mapLeftover } from './rules/map-leftover.ts';
import { mapMissingContent } from './rules/map-missing-content.ts';
import { mapMissingPart } from './rules/map-missing-part.ts';
import { mapOtherMod } from './rules/map-other-mod.ts';
import { mapParameter } from './rules/map-parameter.ts';
import { mapPlacement } from './rules/map-placement.ts';
import { mapCannotStand, mapNoPicture } from './rules/map-terrain.ts';
import { mapNoUnits, mapUnreachable } from './rules/map-unplayable.ts';
import { mapValue } from './rules/map-value.ts';
import { maybeNil } from './rules/maybe-nil.ts';
import { misplacedFile } from './rules/misplaced-file.ts';
import { misreadValue } from './rules/misread-value.ts';
import { missingField } from './rules/missing-field.ts';
import { missingInit } from './rules/missing-init.ts';
import { missingReturn } from './rules/missing-return.ts';
import { missingTag } from './rules/missing-tag.ts';
import { missingString } from './rules/missing-string.ts';
import { misspeltField } from './rules/misspelt-field.ts';
import { misspeltId } from './rules/misspelt-id.ts';
import { misspeltString } from './rules/misspelt-string.ts';
import { oddSpace } from './rules/odd-space.ts';
import { outOfRange } from './rules/out-of-range.ts';
import { paletteShape } from './rules/palette-shape.ts';
import { pastedClass } from './rules/pasted-class.ts';
import { MAP_VERSION, MISSING_PACK, SYSTEM_USE } from './rules/packed.ts';
import { percentForFactor } from './rules/percent-for-factor.ts';
import { placeholderMismatch } from './rules/placeholder-mismatch.ts';
import { removedButUsed } from './rules/removed-but-used.ts';
import { scriptEncoding } from './rules/script-encoding.ts';
import { triggerDeaths } from './rules/trigger-deaths.ts';
import { triggerContradiction, triggerNoMoment, triggerRecursion } from './rules/trigger-logic.ts';
import {
  triggerAnyPlayer,
  triggerNoUnit,
  triggerText,
  triggersConverted,
  unsetVariable,
} from './rules/trigger-names.ts';
import { triggerNoActions } from './rules/trigger-no-actions.ts';
import { triggerLocation, triggerValue, triggerVariable } from './rules/trigger-values.ts';
import { undefinedGlobal } from './rules/undefined-global.ts';
import { unknownField } from './rules/unknown-field.ts';
import { unknownFunction } from './rules/unknown-function.ts';
import { unknownKey } from './rules/unknown-key.ts';
import { unknownReference } from './rules/unknown-reference.ts';
import { unknownSetting } from './rules/unknown-setting.ts';
import { PACKING_RULES } from './rules/unpackable.ts';
import { unportableImage } from './rules/unportable-image.ts';
import { unregisteredTrigger } from './rules/unregistered-trigger.ts';
import { unusedAsset } from './rules/unused-asset.ts';
import { unusedScript } from './rules/unused-script.ts';
import { wrongArgument } from './rules/wrong-argument.ts';
import { wrongType } from './rules/wrong-type.ts';
import { wrongValue } from './rules/wrong-value.ts';

export const RULES: readonly Rule[] = [
  ...[droppedText, oddSpace, duplicateKey, unknownKey, wrongType, outOfRange, misreadValue, missingField],
  ...[incompleteUnit, pastedClass, ineffectiveRemove, percentForFactor, knownCrash],
  ...[unknownReference, duplicateId, removedButUsed, caseClash, unusedAsset, misplacedFile, baseGameUnchecked],
  ...[missingString, misspeltString, placeholderMismatch],
  ...[asepriteMismatch, missingTag, unportableImage, paletteShape, audioFormat],
  ...[luaSyntax, scriptEncoding, undefinedGlobal, unknownFunction, unknownField, misspeltField, misspeltId],
  ...[wrongArgument, wrongValue, constantCondition, maybeNil],
  ...[missingInit, missingReturn, unusedScript, unregisteredTrigger, desync],
  ...[triggerContradiction, triggerNoMoment, triggerRecursion, triggerNoActions, triggerDeaths],
  ...[unsetVariable, triggerNoUnit, triggerAnyPlayer, triggerText, triggersConverted],
  ...[triggerValue, triggerLocation, triggerVariable],
  ...[mapOtherMod, mapMissingContent, mapMissingPart, mapDuplicateId, mapParameter, mapValue],
  ...[mapPlacement, mapCannotStand, mapNoPicture, mapUnreachable, mapNoUnits, mapLeftover],
  unknownSetting(() => [...RULE_CATALOGUE.map(({ id }) => id), ...Object.keys(PLAY_RULES)]),
];

/** Every id that a finding of `check` can have. */
export const RULE_CATALOGUE: readonly RuleInfo[] = [
  ...PACKING_RULES,
  ...RULES,
  MISSING_PACK,
  MAP_VERSION,
  SYSTEM_USE,
  DUPLICATE_MOD_ID,
  CHECK_FAILED,
];

import { type Finding, tidyFindings } from '../../mod/finding.ts';
import type { MapOrCampaign } from '../../mod/maps/model.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { PLAIN_VOCABULARY } from '../../mod/triggers/vocabulary.ts';
import { toFinding } from '../rule.ts';
import { mapDuplicateId } from '../rules/map-duplicate-id.ts';
import { mapMissingPart } from '../rules/map-missing-part.ts';
import { mapPlacement } from '../rules/map-placement.ts';
import { mapValue } from '../rules/map-value.ts';
import { subjectsIn } from './subject.ts';

const RULES = [mapPlacement, mapMissingPart, mapDuplicateId, mapValue];

/** The faults that show without a mod. `content` was read from `file`, and without mistakes. */
export function mapFaults(content: MapOrCampaign, file: SourceFile, vocabulary = PLAIN_VOCABULARY): Finding[] {
  return tidyFindings(
    subjectsIn({ file, content, isWhole: true }).flatMap((subject) =>
      RULES.flatMap((rule) => rule.checkSubject(subject, vocabulary).map((report) => toFinding(report, rule))),
    ),
  );
}

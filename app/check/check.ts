import type { BaseGame } from '../mod/base/base-game.ts';
import { type Finding, tidyFindings, wholeFileFinding } from '../mod/finding.ts';
import { MANIFEST } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { type TextureSummary, summariseTexture } from '../mod/sprites/summary.ts';
import { texturePlans } from '../mod/sprites/textures.ts';
import { KeyedMemo } from '../support/memo.ts';
import { CheckContext } from './context.ts';
import { type Report, type Rule, type RuleInfo, toFinding } from './rule.ts';
import { CHECK_FAILED, RULES } from './rules.ts';
import { packingFindings } from './rules/unpackable.ts';
import { withLevels } from './silence.ts';

export interface CheckResult {
  findings: Finding[];
  context: CheckContext;
}

const fileFindings = new KeyedMemo<SourceFile, Finding[]>();

export async function checkMod(mod: Mod, base: BaseGame, rules: readonly Rule[] = RULES): Promise<CheckResult> {
  const textures: TextureSummary[] = [];
  for (const plan of texturePlans(mod).plans) textures.push(await summariseTexture(plan, mod.game));
  const context = new CheckContext(mod, base, textures);

  const fileRules = rules.filter((rule) => 'checkFile' in rule);
  const checkFile = (file: SourceFile): Finding[] =>
    fileRules.flatMap((rule) => run(rule, file.path, () => rule.checkFile(file, mod.game)));
  const packing = packingFindings(context);
  // Where packing refuses a value, the schema would only say the same again.
  const refused = new Set(packing.filter(({ span }) => span).map(placeOf));
  const findings = [
    ...packing,
    ...mod
      .files()
      .flatMap((file) => fileFindings.get(file, mod.game.id, () => checkFile(file)))
      .filter((found) => !refused.has(placeOf(found))),
    ...rules.flatMap((rule) => ('check' in rule ? run(rule, MANIFEST, () => rule.check(context)) : [])),
  ];
  return { findings: tidyFindings(withLevels(mod, findings)), context };
}

function placeOf({ file, line, column }: Finding): string {
  return `${file}:${line}:${column}`;
}

/** A rule that fails is reported, and the others go on. */
function run(rule: RuleInfo, file: string, check: () => Iterable<Report>): Finding[] {
  try {
    return Array.from(check(), (report) => toFinding(rule, report));
  } catch (error) {
    const message = `The rule ${rule.id} failed here: ${String(error)}`;
    return [
      wholeFileFinding(file, {
        rule: CHECK_FAILED.id,
        severity: 'warning',
        message,
        hint: 'This is a fault in Groovebench. Please report it.',
      }),
    ];
  }
}

import type { BaseGame } from '../mod/base/base-game.ts';
import { type Finding, tidyFindings, wholeFileFinding } from '../mod/finding.ts';
import { MANIFEST } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { type TextureSummary, summariseTexture } from '../mod/sprites/summary.ts';
import { texturePlans } from '../mod/sprites/textures.ts';
import { joined } from '../pure/collections.ts';
import { breathe, isOutOfBreath } from '../support/breathe.ts';
import { KeyedMemo } from '../support/memo.ts';
import { CheckContext } from './context.ts';
import { CHECK_FAILED, type Report, type Rule, type RuleInfo, toFinding } from './rule.ts';
import { RULES } from './rules.ts';
import { packingFindings } from './rules/unpackable.ts';
import { withLevels } from './silence.ts';

export interface CheckResult {
  findings: Finding[];
  context: CheckContext;
}

const fileFindings = new KeyedMemo<SourceFile, Finding[]>();

export interface CheckOptions {
  rules?: readonly Rule[];
  /** Called as late as can be, since other threads may be at work on it. */
  summarise?: () => Promise<TextureSummary[]>;
  /** For someone who is typing: see `CheckContext.isHasty`. */
  isHasty?: boolean;
}

export async function checkMod(
  mod: Mod,
  base: BaseGame,
  { rules = RULES, summarise, isHasty }: CheckOptions = {},
): Promise<CheckResult> {
  const fileRules = rules.filter((rule) => 'checkFile' in rule);
  const checkFile = (file: SourceFile): Finding[] =>
    joined(fileRules.map((rule) => run(rule, file.path, () => rule.checkFile(file, mod.game))));
  const ofFiles: Finding[][] = [];
  for (const file of mod.files()) {
    if (isOutOfBreath()) await breathe();
    ofFiles.push(fileFindings.get(file, mod.game.id, () => checkFile(file)));
  }
  const textures = await (summarise?.() ??
    Promise.all(texturePlans(mod).plans.map((plan) => summariseTexture(plan, mod.game))));
  const context = new CheckContext(mod, base, textures, isHasty);
  const packing = packingFindings(context);
  // Where packing refuses a value, the schema would only say the same again.
  const refused = new Set(packing.filter(({ span }) => span).map(placeOf));
  const findings = [
    ...packing,
    ...joined(ofFiles).filter((found) => !refused.has(placeOf(found))),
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
    return Array.from(check(), (report) => toFinding(report, rule));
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

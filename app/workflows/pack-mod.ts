import path from 'node:path';
import { type Installation, ModsFolder } from '../install/mods-folder.ts';
import { type Finding, hasErrors, tidyFindings } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { Environment } from '../mod/open-mod.ts';
import type { PackedBuild } from '../pack/assemble.ts';
import { type BuildOptions, buildMod } from '../pack/build.ts';
import { outputFolder, refuseWithinSources, writePackFiles } from '../pack/output.ts';
import { resolveLinks, writeAtomically } from '../support/files.ts';
import { isInside } from '../support/paths.ts';
import { UsageError } from '../support/user-error.ts';

export interface PackRequest extends Pick<BuildOptions, 'signal' | 'onProgress'> {
  out?: string;
  zip?: string;
  install?: boolean;
  keepVersion?: boolean;
  /** False skips the checks. */
  check?: boolean;
  /** Whether an error that the checks find stops the pack. */
  strict?: boolean;
}

export interface PackResult {
  findings: Finding[];
  /** Absent if an error stopped it. */
  packed?: {
    build: PackedBuild;
    outDir: string;
    /** False if it was asked for, and no version is installed. */
    keptVersion?: boolean;
    zip?: string;
    /** "no-mods-folder" if it was asked for, and there is nowhere to install to. */
    installation?: Installation | 'no-mods-folder';
  };
}

/** Packs a mod, and then zips or installs it. The command line and the app both do it through here. */
export async function packMod(mod: Mod, environment: Environment, request: PackRequest): Promise<PackResult> {
  const outDir = outputFolder(mod.root, request.out);
  const zip = request.zip && path.resolve(request.zip);
  const modsFolder = request.install || request.keepVersion ? ModsFolder.find(mod.game, environment) : undefined;
  for (const target of [zip, modsFolder?.path]) if (target) refuseWithinSources(mod.root, target);
  if (
    request.install &&
    modsFolder &&
    isInside(resolveLinks(path.join(modsFolder.path, mod.id)), resolveLinks(outDir)) &&
    request.out
  ) {
    throw new UsageError(
      `${outDir} is where the mod is installed.`,
      'Leave out --out: installing puts the files there.',
    );
  }

  const keptVersion = request.keepVersion ? modsFolder?.installedRecord(mod.id)?.versionHash : undefined;
  const { value: build, findings: ofBuild } = await buildMod(mod, { ...request, keptVersion });
  const ofChecks =
    request.check === false ? undefined : await (await import('./check-mods.ts')).findingsOf(mod, environment);
  // The checks repeat the build's findings, less those that the modder silenced. An error that stops it must show.
  const findings = ofChecks
    ? tidyFindings([...ofBuild.filter(({ severity }) => severity === 'error'), ...ofChecks])
    : ofBuild;
  if (!build || (request.strict && hasErrors(findings))) return { findings };
  request.signal?.throwIfAborted();

  writePackFiles(outDir, build.files);
  if (zip) writeAtomically(zip, await (await import('../install/zip.ts')).modZip(build.id, build.files));
  const installation = request.install
    ? (modsFolder?.install({ origin: outDir, files: build.files }) ?? 'no-mods-folder')
    : undefined;
  return {
    findings,
    packed: {
      build,
      outDir,
      zip,
      installation,
      keptVersion: request.keepVersion ? keptVersion !== undefined : undefined,
    },
  };
}

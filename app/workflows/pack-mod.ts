import path from 'node:path';
import { type Installation, ModsFolder } from '../install/mods-folder.ts';
import { baseGameKey } from '../mod/base/load.ts';
import { type Environment, cacheOf } from '../mod/environment.ts';
import { type Finding, hasErrors, tidyFindings } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { PackedBuild } from '../pack/assemble.ts';
import type { BuildOptions } from '../pack/build.ts';
import { outputFolder, refuseWithinSources, removeStalePacks, writePackFiles } from '../pack/output.ts';
import { resolveLinks, writeThroughLinks } from '../support/files.ts';
import { isInside } from '../support/paths.ts';
import { UsageError } from '../support/user-error.ts';
import { type Built, LastPack } from './last-pack.ts';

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
    request.out &&
    modsFolder &&
    isInside(resolveLinks(path.join(modsFolder.path, mod.id)), resolveLinks(outDir))
  ) {
    throw new UsageError(
      `${outDir} is where the mod is installed.`,
      'Leave out --out: installing puts the files there.',
    );
  }

  const keptVersion = request.keepVersion ? modsFolder?.installedRecord(mod.id)?.versionHash : undefined;
  const cache = cacheOf(environment);
  const lastPack =
    cache &&
    new LastPack(cache, mod, outDir, [
      keptVersion ?? '',
      request.check === false ? '' : baseGameKey(mod.game, environment),
    ]);
  const recalled = lastPack?.recall();
  const { build, findings } = recalled ?? (await buildAndCheck(mod, environment, { ...request, keptVersion, cache }));
  if (!build || (request.strict && hasErrors(findings))) return { findings };

  request.signal?.throwIfAborted();
  if (!recalled) {
    removeStalePacks(outDir, build.files);
    writePackFiles(outDir, build.files);
    lastPack?.remember({ build, findings });
  }
  if (zip) writeThroughLinks(zip, await (await import('../install/zip.ts')).modZip(build.id, build.files));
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

async function buildAndCheck(
  mod: Mod,
  environment: Environment,
  request: PackRequest & BuildOptions,
): Promise<Partial<Built> & Pick<Built, 'findings'>> {
  const { value: build, findings } = await (await import('../pack/build.ts')).buildMod(mod, request);
  if (request.check === false) return { build, findings };
  const checked = await (await import('./run-checks.ts')).runChecks(mod, environment);
  // The checks repeat the build's findings, less those that the modder silenced. An error that stops it must show.
  return {
    build,
    findings: tidyFindings([...findings.filter(({ severity }) => severity === 'error'), ...checked.findings]),
  };
}

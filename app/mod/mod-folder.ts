import { areSame } from '../pure/collections.ts';
import { MAPS, SOURCES, TESTS, TRIGGERS, isMapText, isTest, isTriggerFile } from '../pure/mod-paths.ts';
import type { DiskCache } from '../support/disk-cache.ts';
import { isFolder, namesIn, stampOf } from '../support/files.ts';
import { inFileOrder } from '../support/order.ts';
import type { Finding } from './finding.ts';
import { unreadMapFindings } from './maps/unread-files.ts';
import { type ScannedFile, scanFolder } from './scan.ts';
import { SourceFile, readFromDisk } from './source-file.ts';
import { strayFolderFindings, unreadTestFindings } from './stray-folders.ts';
import { unreadTriggerFindings } from './triggers/unread-files.ts';

export const MANIFEST = 'manifest.yaml';
export const SETTINGS = 'groovebench.yaml';

export const DEFAULT_OUTPUT = 'assets';
export const MANIFEST_NAME = /^manifest\.ya?ml$/i;

/** The files of a mod at one moment. */
export interface Snapshot {
  root: string;
  manifestFile?: SourceFile;
  settingsFile?: SourceFile;
  /** Those under `assets_src/`, in file order. */
  sources: readonly SourceFile[];
  /** The scripts under `tests/`, which are never packed. */
  tests: readonly SourceFile[];
  /** The YAML files in `triggers/`, which are packed as one script. */
  triggers: readonly SourceFile[];
  /** The texts of maps and campaigns in `maps/`. */
  maps: readonly SourceFile[];
  hasSourceFolder: boolean;
  /** What could not be listed, or is not where it would be. */
  findings: Finding[];
}

export function isSameSnapshot(a: Snapshot, b: Snapshot): boolean {
  return (
    a.manifestFile === b.manifestFile &&
    a.settingsFile === b.settingsFile &&
    a.hasSourceFolder === b.hasSourceFolder &&
    areSame(a.sources, b.sources) &&
    areSame(a.tests, b.tests) &&
    areSame(a.triggers, b.triggers) &&
    areSame(a.maps, b.maps) &&
    JSON.stringify(a.findings) === JSON.stringify(b.findings)
  );
}

/** The snapshot with other versions of some of its files, which need be on no disk. */
export function withVersions(snapshot: Snapshot, versions: readonly SourceFile[]): Snapshot {
  const byPath = new Map(versions.map((file) => [file.path, file]));
  const latest = (file: SourceFile): SourceFile => byPath.get(file.path) ?? file;
  const { manifestFile, settingsFile, sources, tests, triggers, maps } = snapshot;
  return {
    ...snapshot,
    manifestFile: manifestFile && latest(manifestFile),
    settingsFile: settingsFile && latest(settingsFile),
    sources: sources.map(latest),
    tests: tests.map(latest),
    triggers: triggers.map(latest),
    maps: maps.map(latest),
  };
}

/** For lists of mods, which need no more of each. */
export function readManifestFile(folder: string): SourceFile | undefined {
  const [scanned] = isFolder(folder)
    ? scanFolder(
        folder,
        namesIn(folder).filter((name) => MANIFEST_NAME.test(name)),
      ).files
    : [];
  return scanned && new SourceFile(scanned.path, () => readFromDisk(scanned.absolutePath, scanned.stats.size));
}

/** Some file systems keep times to two seconds, so a file this fresh can change again and look the same. */
const TIMESTAMP_SLACK_MS = 2500;

interface KnownFile {
  file: SourceFile;
  stamp: string;
  trusted: boolean;
}

/** A mod's folder. Each snapshot reuses the files that have not changed since the one before. */
export class ModFolder {
  private known = new Map<string, KnownFile>();

  /** By a file's path and stamp, as of an earlier run. */
  private hashes: ReadonlyMap<string, string>;

  constructor(
    readonly root: string,
    private readonly cache?: DiskCache,
  ) {
    this.hashes = (cache?.read(`hashes\0${root}`) as Map<string, string> | undefined) ?? new Map<string, string>();
  }

  /** Saves the next run from reading the files that will not have changed. */
  rememberHashes(): void {
    const settled = [...this.known.values()].filter(({ file, trusted }) => this.cache && trusted && file.isHashAtHand);
    const hashes = new Map(settled.map(({ file, stamp }) => [`${file.path}\0${stamp}`, file.hash()]));
    if (hashes.size !== this.hashes.size || [...hashes.keys()].some((key) => !this.hashes.has(key)))
      this.cache?.write(`hashes\0${this.root}`, hashes);
    this.hashes = hashes;
  }

  snapshot(): Snapshot {
    const names = namesIn(this.root);
    const manifest = names.includes(MANIFEST) ? MANIFEST : names.find((name) => MANIFEST_NAME.test(name));
    const settings = names.find((name) => name.toLowerCase() === SETTINGS);
    const sources = names.includes(SOURCES) ? SOURCES : names.find((name) => name.toLowerCase() === SOURCES);
    const scan = scanFolder(
      this.root,
      [manifest, settings, sources].filter((name) => name !== undefined),
    );

    const within = (folder: string): ReturnType<typeof scanFolder> =>
      scanFolder(
        this.root,
        names.filter((name) => name.toLowerCase() === folder),
      );

    // What is wrong among the tests must not stop the mod from being packed.
    const inTests = within(TESTS).files;
    const tests = inTests.filter(({ path }) => isTest(path));

    const inTriggers = within(TRIGGERS);
    const triggers = inTriggers.files.filter(({ path }) => isTriggerFile(path));
    const inMaps = within(MAPS);
    const maps = inMaps.files.filter(({ path }) => isMapText(path));

    this.known = new Map(
      [...scan.files, ...tests, ...triggers, ...maps].map((scanned) => [scanned.path, this.recognise(scanned)]),
    );
    const files = Array.from(this.known.values(), ({ file }) => file);
    return {
      root: this.root,
      manifestFile: files.find((file) => file.path === manifest),
      settingsFile: files.find((file) => file.path === settings),
      sources: inFileOrder(files.filter((file) => file.path.startsWith(`${sources ?? SOURCES}/`))),
      tests: inFileOrder(files.filter(({ path }) => isTest(path))),
      triggers: inFileOrder(files.filter(({ path }) => isTriggerFile(path))),
      maps: inFileOrder(files.filter(({ path }) => isMapText(path))),
      hasSourceFolder: sources !== undefined,
      findings: [
        ...scan.findings,
        ...unreadTriggerFindings(this.root, names, inTriggers),
        ...unreadMapFindings(names, inMaps),
        ...unreadTestFindings(inTests),
        ...strayFolderFindings(this.root, names, manifest ?? MANIFEST),
      ],
    };
  }

  private recognise({ path: modPath, absolutePath, stats }: ScannedFile): KnownFile {
    const stamp = stampOf(stats);
    const before = this.known.get(modPath);
    if (before?.stamp === stamp && before.trusted && !before.file.failedToRead) return before;

    const file = new SourceFile(
      modPath,
      () => readFromDisk(absolutePath, stats.size),
      before ? undefined : this.hashes.get(`${modPath}\0${stamp}`),
    );
    const trusted = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > TIMESTAMP_SLACK_MS;
    const isSame = before && ((before.stamp === stamp && before.file.isUntouched) || before.file.isKnownToEqual(file));
    return { file: isSame ? before.file : file, stamp, trusted };
  }
}

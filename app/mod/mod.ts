import type { Game } from '../games/game.ts';
import type { Outcome } from './finding.ts';
import { type Manifest, readManifest } from './manifest.ts';
import type { Snapshot } from './mod-folder.ts';
import type { SourceFile } from './source-file.ts';

/** Stands in while the manifest is broken, so that the rest of the mod can still be checked. */
const UNKNOWN_ID = 'UnnamedMod';
const PLAIN_PATH = /^[\w./ -]*$/;

/** A mod at one moment, read as one game reads it. It never changes, so results may be kept against it. */
export class Mod {
  readonly root: string;
  readonly sources: readonly SourceFile[];
  readonly manifest: Outcome<Manifest>;
  readonly id: string;
  private readonly byModPath: Map<string, SourceFile>;
  private readonly byExactPath: Map<string, SourceFile>;
  private readonly byLowerCasePath: Map<string, SourceFile>;

  constructor(
    readonly snapshot: Snapshot,
    readonly game: Game,
    /** Why it is read as that game. */
    readonly gameReason: string,
  ) {
    this.root = snapshot.root;
    this.sources = snapshot.sources;
    this.manifest = readManifest(snapshot.manifestFile, game);
    this.id = this.manifest.value?.id ?? UNKNOWN_ID;
    this.byModPath = new Map(this.filesAndTests().map((file) => [file.path, file]));
    this.byExactPath = new Map(this.sources.map((file) => [file.assetPath, file]));
    this.byLowerCasePath = new Map(this.sources.map((file) => [file.assetPath.toLowerCase(), file]));
  }

  /** Finds a file by its path from `assets_src/` as the official packer does on Windows: in any case, with either slash. */
  source(assetPath: string): SourceFile | undefined {
    const normal = PLAIN_PATH.test(assetPath) ? assetPath : assetPath.replaceAll('\\', '/').normalize('NFC');
    return this.byExactPath.get(normal) ?? this.byLowerCasePath.get(normal.toLowerCase());
  }

  /** Any file, by its path from the mod's folder. */
  file(path: string): SourceFile | undefined {
    return this.byModPath.get(path);
  }

  filesAndTests(): SourceFile[] {
    return [...this.files(), ...this.snapshot.tests];
  }

  /** All that is checked and packed. */
  files(): SourceFile[] {
    const { manifestFile, settingsFile, triggers, maps } = this.snapshot;
    return [manifestFile, settingsFile, ...this.sources, ...triggers, ...maps].filter((file) => file !== undefined);
  }
}

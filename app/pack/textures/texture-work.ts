import type { Mod } from '../../mod/mod.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { type TexturePlan, texturePlans } from '../../mod/sprites/textures.ts';
import { sumOf } from '../../pure/collections.ts';
import { breathe } from '../../support/breathe.ts';
import type { DiskCache } from '../../support/disk-cache.ts';
import { memoized } from '../../support/memo.ts';
import { claim } from './claims.ts';
import { type Pool, startPool, workersFor } from './pool.ts';
import { type TextureResult, planOf, processTexture, taskOf } from './task.ts';

export interface TextureOptions {
  /** Otherwise only the summaries, which checks need. */
  wantsAssets: boolean;
  cache?: DiskCache;
  signal?: AbortSignal;
  onDone?: (plan: TexturePlan) => void;
}

/** So few are an edit rather than a first run. Their decoded art is kept, since the next edit is likely near. */
const FEW_PLANS = 4;

const inMemory = new WeakMap<SourceFile, { key: string; result: TextureResult }>();

/** Findings name files by their paths, which the plan's own key leaves out. */
const keyOf = memoized(({ key, sources }: TexturePlan) =>
  [key, ...sources.map(({ file, palette }) => `${file.path} ${palette?.file?.path ?? ''}`)].join('\0'),
);
const filesOf = ({ sources }: TexturePlan): SourceFile[] =>
  sources.flatMap(({ file, palette }) => [file, palette?.file ?? file]);
const sizeOf = ({ sources }: TexturePlan): number => sumOf(sources, ({ file }) => file.bytes().length);

/**
 * Gets every texture of a mod: from memory, from the cache, or by importing it. Workers start on a large job at once,
 * so the caller can do other work before it calls `finish` and joins them.
 */
export class TextureWork {
  readonly plans: readonly TexturePlan[];
  private readonly results = new Map<TexturePlan, TextureResult>();
  /** The largest first. */
  private readonly pending: TexturePlan[];
  private readonly claims: Int32Array;
  private readonly pool?: Pool;

  constructor(
    private readonly mod: Mod,
    private readonly options: TextureOptions,
  ) {
    this.plans = texturePlans(mod).plans;
    const readable = this.plans.filter(
      (plan) => !this.recall(plan) && filesOf(plan).every((file) => file.isReadable()),
    );
    this.pending = readable
      .map((plan) => ({ plan, size: sizeOf(plan) }))
      .sort((a, b) => b.size - a.size)
      .map(({ plan }) => plan);
    this.claims = new Int32Array(new SharedArrayBuffer(4 * readable.length));
    const workers = workersFor(readable.length, sumOf(readable, sizeOf));
    if (workers < 1) return;
    const orders = {
      game: mod.game.id,
      wantsAssets: options.wantsAssets,
      tasks: this.pending.map(taskOf),
      claims: this.claims,
    };
    this.pool = startPool(workers, orders, ({ index, result }) => this.keep(this.pending[index], result));
  }

  /** In the order of the plans. */
  async finish(): Promise<TextureResult[]> {
    const {
      mod: { game },
      options: { wantsAssets, signal },
    } = this;
    const palettes = new Map<string, SourceFile>();
    for (const [index, plan] of [...this.pending.entries()].reverse()) {
      await breathe();
      signal?.throwIfAborted();
      if (claim(this.claims, index))
        this.keep(
          plan,
          await processTexture(
            this.pending.length > FEW_PLANS ? planOf(taskOf(plan), game, palettes) : plan,
            game,
            wantsAssets,
          ),
        );
    }
    if (this.pending.some((plan) => !this.results.has(plan))) await this.pool?.ended;
    signal?.throwIfAborted();
    const results = [];
    // What is left has a file that cannot be read, which must not be remembered, or its worker failed.
    for (const plan of this.plans)
      results.push(this.results.get(plan) ?? (await processTexture(plan, game, wantsAssets)));
    return results;
  }

  stop(): void {
    this.pool?.stop();
  }

  private recall(plan: TexturePlan): boolean {
    const { wantsAssets, cache } = this.options;
    const known = inMemory.get(plan.sources[0].file);
    const isEnough = known?.key === keyOf(plan) && (known.result.part !== undefined || !wantsAssets);
    const result = isEnough
      ? known.result
      : (cache?.read(`${wantsAssets ? 'texture' : 'summary'} ${keyOf(plan)}`) as TextureResult | undefined);
    if (result) this.accept(plan, result);
    return result !== undefined;
  }

  private keep(plan: TexturePlan | undefined, result: TextureResult): void {
    if (!plan) return;
    this.accept(plan, result);
    this.options.cache?.write(`summary ${keyOf(plan)}`, { summary: result.summary });
    if (result.part) this.options.cache?.write(`texture ${keyOf(plan)}`, result);
  }

  private accept(plan: TexturePlan, result: TextureResult): void {
    inMemory.set(plan.sources[0].file, { key: keyOf(plan), result });
    this.results.set(plan, result);
    this.options.onDone?.(plan);
  }
}

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PRODUCT_ROOT } from '../support/product.ts';
import { type ShownReport, shownReport } from './shown-report.ts';
import type { SimulationReport } from './simulate-mod.ts';

/** Which state of the mod a page is about. */
export interface Edition {
  playedAt: Date;
  isOutdated?: boolean;
}

export type RenderPage = (report: ShownReport, edition: Edition, styles: string) => string;

/** The build makes it from the app's own charts, in `renderer/balance/report`. */
const BUNDLE = path.join(PRODUCT_ROOT, 'dist', 'report', 'page');

/** A simulation as one HTML page that needs no other file and no script. */
export function reportPage(report: SimulationReport, edition: Edition = { playedAt: new Date() }): string {
  const { renderPage } = createRequire(import.meta.url)(`${BUNDLE}.cjs`) as { renderPage: RenderPage };
  return renderPage(shownReport(report), edition, fs.readFileSync(`${BUNDLE}.css`, 'utf8'));
}

import fs from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from '@playwright/test';

/** The one that GROOVEBENCH_CHROMIUM names, else Playwright's own, else the system's. */
export function launchChromium(): Promise<Browser> {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)));
  const executablePath = [process.env.GROOVEBENCH_CHROMIUM, chromium.executablePath(), ...onPath].find(
    (file) => file && fs.existsSync(file),
  );
  if (!executablePath) throw new Error('This needs Chromium. Run: npx playwright install chromium');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from './open-project';
import { countColours, photograph } from './photograph';

// A colour with fewer pixels may be the blurred edge of a mark, which differs between machines.
const LEAST_PIXELS = 120;
// A colour with this many must keep half of them, or a legend would pass with no chart beside it.
const AREA_PIXELS = 1500;
const TRIES = 15;

/** What a saved picture shows that a fresh one does not. Fonts differ, so only colours count. */
async function compare(page, name, saved, fresh) {
  const counts = await countColours(page, name, saved);
  const shown = Object.keys(counts).filter((colour) => counts[colour] >= LEAST_PIXELS);
  if (shown.length === 0) return `${name} has no colours.`;
  const drawn = await countColours(page, name, fresh);
  const needed = (colour) => (counts[colour] >= AREA_PIXELS ? counts[colour] / 2 : 1);
  const lost = shown.filter((colour) => (drawn[colour] ?? 0) < needed(colour));
  if (lost.length > 0) return `${name} shows more ${lost.join(', ')} than the sample draws.`;
}

/**
 * Gives `runPage` its check of a picture against the one in `savedIn`, which `redraw` replaces first.
 * A picture is the project's file of that name, or else a view of its page of that name or of its
 * index.html. A name that ends in `-dark` is viewed in dark mode.
 */
export function createPictureCheck(newPage, savedIn, { redraw = false } = {}) {
  function judge(page, name, fresh) {
    if (redraw) {
      mkdirSync(savedIn, { recursive: true });
      writeFileSync(join(savedIn, name), fresh);
    }
    return compare(page, name, readFileSync(join(savedIn, name)), fresh);
  }

  // A canvas may still be animating, or waiting for a worker, and gives no sign when it is done.
  async function judgeView(page, name) {
    if (redraw && name.endsWith('.png')) await page.waitForTimeout(5000);
    for (let tries = 1; ; tries++) {
      const problem = await judge(page, name, await photograph(page, name));
      if (!problem || name.endsWith('.svg') || tries === TRIES) return problem;
      await page.waitForTimeout(1000);
    }
  }

  return async function checkPicture(folder, name) {
    const stem = name.replace(/\.\w+$/, '');
    const page = await newPage({
      viewport: { width: 688, height: 760 },
      colorScheme: stem.endsWith('-dark') ? 'dark' : 'light',
    });
    if (existsSync(join(folder, name))) {
      const problem = await judge(page, name, readFileSync(join(folder, name)));
      await page.close();
      return { problem };
    }
    const file = existsSync(join(folder, `${stem}.html`)) ? `${stem}.html` : '';
    const { result, faults, loaded } = await openProject(page, folder, file, () =>
      judgeView(page, name).catch(({ message }) => message),
    );
    return { problem: faults.join('\n') || result, loaded };
  };
}

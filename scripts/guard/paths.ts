import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PACKAGES = readdirSync(join(ROOT, 'packages')).map((name) =>
  join(ROOT, 'packages', name),
);

/** The types of the last release, one file for each entry, beside the chunks that they share. */
export const RELEASED_DECLARATIONS = join(ROOT, 'test/fixtures/released/declarations');

/** The names in the last release that types do not show, one a line. */
export const RELEASED_NAMES = join(ROOT, 'test/fixtures/released/names.txt');

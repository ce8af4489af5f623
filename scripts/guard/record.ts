// Records the product as the last release. Run it when a version is published, and at no other time.
import { rmSync, writeFileSync } from 'node:fs';
import { bundleTypes } from '../bundle/types';
import { listNames } from './names';
import { RELEASED_DECLARATIONS, RELEASED_NAMES } from './paths';

rmSync(RELEASED_DECLARATIONS, { recursive: true, force: true });
await bundleTypes(RELEASED_DECLARATIONS, ['esm'], { cli: 'cli/src/index' });
writeFileSync(RELEASED_NAMES, `${(await listNames()).join('\n')}\n`);

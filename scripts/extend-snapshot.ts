// Only adds: what has been released stays in the snapshot, and so must stay in the product.
import { writeFileSync } from 'node:fs';
import { listPublicApi, readSnapshot, SNAPSHOT } from './public-api';

const lines = new Set([...readSnapshot(), ...(await listPublicApi())]);
writeFileSync(SNAPSHOT, `${[...lines].sort().join('\n')}\n`);

import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { findColours } from './colours';
import { writeDataFile } from './data-file';

for (const [file, colours] of Object.entries(findColours())) {
  const filepath = fileURLToPath(
    new URL(`../../../packages/tokens/src/colours/${file}.ts`, import.meta.url),
  );
  const source = writeDataFile(file, colours);
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

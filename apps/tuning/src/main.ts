import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { findColours } from './colours';

const NOTICE =
  '// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.';

for (const [file, colours] of Object.entries(findColours())) {
  const filepath = fileURLToPath(
    new URL(`../../../packages/tokens/src/colours/${file}.ts`, import.meta.url),
  );
  const name = file.toUpperCase().replace('-', '_');
  const source = `${NOTICE}\nexport const ${name} = ${JSON.stringify(colours, null, 2)};`;
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

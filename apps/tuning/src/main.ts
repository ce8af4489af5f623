import { writeFileSync } from 'node:fs';
import { findColours } from './colours';

for (const [file, colours] of Object.entries(findColours())) {
  const lines = [
    '// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.',
    `export const ${file.toUpperCase()} = {`,
    ...Object.entries(colours).map(([name, hex]) => `  '${name}': '${hex}',`),
    '};\n',
  ];
  writeFileSync(
    new URL(`../../../packages/tokens/src/colours/${file}.ts`, import.meta.url),
    lines.join('\n'),
  );
}

import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { findColours } from './colours';

const NOTICE =
  '// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.';

/** The files that every continuous scale bundles, and the type of the names that they hold. */
const LISTED: Record<string, string> = {
  sequential: 'SequentialStopName',
  divergent: 'DivergentStopName',
};

/** The colours come in the order of their steps. */
function toLists(colours: object): Record<string, Record<string, string>> {
  const modes: Record<string, Record<string, string>> = {};
  for (const [name, hex] of Object.entries(colours)) {
    const [, ramp = '', mode = ''] = /^(.+)-\d+-([ld])$/.exec(name) ?? [];
    const ramps = (modes[mode] ??= {});
    ramps[ramp] = `${ramps[ramp] ?? ''} ${hex.slice(1)}`.trim();
  }
  return modes;
}

/** The source of one file in `packages/tokens/src/colours`, before formatting. */
function writeDataFile(file: string, colours: object): string {
  const start = `export const ${file.toUpperCase().replace('-', '_')} =`;
  const names = LISTED[file];
  if (!names) return `${NOTICE}\n${start} ${JSON.stringify(colours, null, 2)};`;
  return [
    NOTICE,
    `import { nameStops } from '../name-stops';`,
    `import type { ${names} } from '../names';`,
    '',
    `${start} /* @__PURE__ */ nameStops<${names}>(${JSON.stringify(toLists(colours))});`,
  ].join('\n');
}

for (const [file, colours] of Object.entries(findColours())) {
  const filepath = fileURLToPath(
    new URL(`../../../packages/tokens/src/colours/${file}.ts`, import.meta.url),
  );
  const source = writeDataFile(file, colours);
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

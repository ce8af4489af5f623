// Writes the built-in palettes in every form that ships: tsx write-shipped-files.ts <folder>
import { createTokenSet } from '@huewright/tokens';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toCss, toScss, toTailwind, toTailwind3 } from '../src';

const PRESET_TYPES = `declare const preset: {
  theme: { extend: Record<'colors' | 'backgroundImage', Record<string, string>> };
  plugins: ((api: { addBase(base: any): void }) => void)[];
};
export = preset;
`;

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder to write to.');

const set = createTokenSet();
const files = {
  'tokens.css': toCss(set),
  'light.css': toCss(set, { mode: 'light' }),
  'dark.css': toCss(set, { mode: 'dark' }),
  'light-dark.css': toCss(set, { darkMode: 'light-dark' }),
  'tokens.scss': toScss(set),
  'tailwind.css': toTailwind(set),
  'tailwind3.cjs': toTailwind3(set),
  'tailwind3.d.cts': PRESET_TYPES,
  // TypeScript checks that `import '…/tokens.css'` leads somewhere.
  'stylesheet.d.ts': 'export {};\n',
  'stylesheet.d.cts': 'export {};\n',
};

mkdirSync(folder, { recursive: true });
for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);

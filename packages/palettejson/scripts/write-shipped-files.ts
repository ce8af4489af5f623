// Writes the built-in palettes as PaletteJSON: tsx write-shipped-files.ts <folder>
import { describeAccessibility } from '@huewright/design';
import { printJson } from '@huewright/diagnostics';
import { createTokenSet } from '@huewright/tokens';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toPaletteJSON } from '../src';

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder to write to.');

const document = toPaletteJSON(createTokenSet(), { accessibility: describeAccessibility });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'huewright.palette.json'), `${printJson(document)}\n`);

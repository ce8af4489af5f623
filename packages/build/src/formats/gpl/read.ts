import { toHex } from '@huewright/colour';
import { DiagnosticError, locateLine, type Diagnostic, type Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { titleOf, toSwatchSet, type SwatchGroup } from '../shared/swatches/swatch-set';

const FIELD = /^(Name|Columns|Channels):(.*)$/i;
const GROUP = /^# Group:(.*)$/;
const RGB = /^(\d+)\s+(\d+)\s+(\d+)(?:\s+(?<name>.*))?$/;
// Aseprite's form, after "Channels: RGBA".
const RGBA = /^(\d+)\s+(\d+)\s+(\d+)\s+(\d+)(?:\s+(?<name>.*))?$/;
// What GIMP calls a colour with no name.
const UNNAMED = 'Untitled';

function readSwatch(line: string, hasAlpha: boolean): SwatchGroup['swatches'][0] | undefined {
  const match = (hasAlpha ? RGBA : RGB).exec(line);
  const channels = match?.slice(1, -1).map((digits) => Number(digits) / 255);
  if (!channels || channels.some((channel) => channel > 1)) return undefined;
  const [r = 0, g = 0, b = 0, alpha = 1] = channels;
  const name = match?.groups?.name ?? '';
  return { name: name === UNNAMED ? '' : name, colour: toHex({ mode: 'rgb', r, g, b, alpha }) };
}

export function readGpl(source: Source): TokenSet {
  const lines = source.text.split(/\r\n?|\n/).map((line) => line.trim());
  const errorAt = (index: number, message: string): Diagnostic => ({
    severity: 'error',
    code: 'invalid-gpl',
    message,
    ...locateLine(source, index + 1),
  });
  const header = lines.findIndex(Boolean);
  if (lines[header] !== 'GIMP Palette')
    throw new DiagnosticError([
      errorAt(header, 'A .gpl file starts with the line "GIMP Palette".'),
    ]);

  let title = titleOf(source.path);
  let hasAlpha = false;
  let group: SwatchGroup = { name: '', swatches: [] };
  const groups = [group];
  const errors: Diagnostic[] = [];
  for (const [index, line] of lines.entries()) {
    const [, field, value = ''] = FIELD.exec(line) ?? [];
    const groupName = GROUP.exec(line)?.[1];
    if (field?.toLowerCase() === 'name') title = value.trim() || title;
    if (field?.toLowerCase() === 'channels') hasAlpha = value.trim() === 'RGBA';
    if (groupName !== undefined) groups.push((group = { name: groupName, swatches: [] }));
    if (index <= header || field || line === '' || line.startsWith('#')) continue;

    const swatch = readSwatch(line, hasAlpha);
    const form = `${hasAlpha ? 'four' : 'three'} whole numbers from 0 to 255`;
    if (swatch) group.swatches.push(swatch);
    else errors.push(errorAt(index, `A colour here is ${form}, then a name if it has one.`));
  }
  if (errors.length > 0) throw new DiagnosticError(errors);
  return toSwatchSet(title, groups);
}

import type { KeptPalette } from '#packages/palettejson/src/kept';
import { isPlainlyRamp, recognisePalette } from '@huewright/design';
import type { Report, Source } from '@huewright/diagnostics';
import { indexTokens, resolvePalettes, targetsOf } from '@huewright/tokens';
import type { ChartPalette, ModeName, PaletteType, TokenSet } from '@huewright/tokens';
import { MODES } from '../../page/viewing';
import { countOf } from '../shared/messages';
import { bytesOf, decode } from '../shared/open-file';
import { MOST_CATEGORIES, MOST_STEPS } from '../state/draft';
import { coloursOf, matchNames, type Found } from './found';
import { readList, tidyName } from './read-colours';

/** What the user says of colours that do not say it themselves. */
export interface Wishes {
  /** Without one, it is told from the colours. */
  type?: PaletteType;
  modes: ModeName[];
}

// How Huewright marks a mode: "Sea (dark)" in PaletteJSON, "sea-dark diverging" for Tableau, and
// "sea-dark" as the title of a swatch file.
const MODE_MARK = / \((light|dark)\)$|-(light|dark)(?=$| (?:categorical|sequential|diverging)$)/;
// A name that ends in a type, or is only a type, is not what the work is called.
const TYPE_MARK = /(^| )(categorical|sequential|diverging)( dark)?$/i;
// What Huewright calls a colour that has no name of its own.
const NUMBERED = /^(hw-)?(categorical|sequential|diverging)[- ]\d+$/;

function splitMode(name: string): { stem: string; mode?: ModeName } {
  const [, inBrackets, afterHyphen] = MODE_MARK.exec(name) ?? [];
  const mode = MODES.find((known) => known === (inBrackets ?? afterHyphen));
  return { stem: name.replace(MODE_MARK, ''), mode };
}

const inModes = (modes: ModeName[], colours: string[]): Found['colours'] =>
  Object.fromEntries(modes.map((mode) => [mode, colours]));

/** Colours are series unless they are plainly a ramp, or have a ramp's shape and are too many. */
function recognise(colours: string[]): PaletteType {
  if (colours.length > MOST_STEPS) return 'categorical';
  const isRamp = colours.length > MOST_CATEGORIES || isPlainlyRamp(colours);
  return isRamp ? recognisePalette(colours).type : 'categorical';
}

/** What the file calls each colour, less the mode that Adobe's swatches carry. */
function namesIn(set: TokenSet, palette: ChartPalette, mode?: ModeName): string[] {
  const tokenById = indexTokens(set);
  const kept = palette.extensions?.palettejson as KeptPalette | undefined;
  const suffix = mode && palette.name?.endsWith(` ${mode}`) ? ` ${mode}` : '';
  return palette.tokens.map((id) => {
    const whole = kept?.entry.colors[kept.ids.indexOf(id)]?.name ?? tokenById(id).title ?? '';
    const name = suffix && whole.endsWith(suffix) ? whole.slice(0, -suffix.length) : whole;
    return NUMBERED.test(name) ? '' : name;
  });
}

/** The palettes of a set. A light and a dark one of the same name and length are one palette. */
function palettesIn(set: TokenSet, wishes: Wishes, report: Report): Found[] {
  const file = splitMode(set.metadata.name);
  const found = new Map<string, Found>();
  for (const palette of resolvePalettes(set, 'light')) {
    const { slug, name = slug, type, colours, background } = palette;
    const { stem, mode = file.mode } = splitMode(name);
    const key = mode ? `${type} ${stem} ${colours.length}` : slug;
    const read: Found = {
      label: stem,
      name: stem.replace(TYPE_MARK, '') || file.stem,
      type,
      names: namesIn(set, palette, mode),
      heldTo: targetsOf(palette),
      colours: inModes(mode ? [mode] : wishes.modes, colours),
    };
    const twin = found.get(key);
    const matched = twin?.names ? matchNames(read, twin.names.map(tidyName), report) : read;
    found.set(key, {
      ...matched,
      colours: { ...twin?.colours, ...matched.colours },
      pages: { ...twin?.pages, ...(mode && background && { [mode]: background }) },
    });
  }
  return [...found.values()];
}

/** GIMP's and Adobe's files have no types, so what is not named as a ramp is what the user says. */
const swatchesIn = (set: TokenSet, wishes: Wishes, report: Report): Found[] =>
  palettesIn(set, wishes, report).map((found) =>
    found.type === 'categorical' && !/categorical/i.test(found.label)
      ? { ...found, type: wishes.type ?? recognise(coloursOf(found)) }
      : found,
  );

/** Reads PaletteJSON, a GIMP or Tableau palette, or a list of colours. */
export async function readPasted(source: Source, wishes: Wishes, report: Report): Promise<Found[]> {
  const { path, text } = source;
  if (/\.gpl$/i.test(path) || /^\s*GIMP Palette/.test(text)) {
    const { readGpl } = await import('#packages/build/src/formats/gpl/read');
    return swatchesIn(readGpl(source), wishes, report);
  }
  if (/\.tps$/i.test(path) || text.includes('<color-palette')) {
    const { readTableau } = await import('#packages/build/src/formats/tableau/read');
    return palettesIn(readTableau(source, report), wishes, report);
  }
  if (/^\s*\{/.test(text) && /"palettes"\s*:/.test(text)) {
    const { parse } = await import('@huewright/palettejson');
    return palettesIn(parse(text, { file: path, report }), wishes, report);
  }
  const { colours, names } = readList(text, report);
  const type = wishes.type ?? recognise(colours);
  const label =
    countOf(colours.length, 'colour') + (type === 'categorical' ? '' : ` as a ${type} ramp`);
  return [{ label, type, names, colours: inModes(wishes.modes, colours) }];
}

export async function readFile(file: File, wishes: Wishes, report: Report): Promise<Found[]> {
  const [path, bytes] = [file.name, await bytesOf(file)];
  if (!/\.ase$/i.test(path)) return readPasted(decode(bytes, path, report), wishes, report);
  const { readAse } = await import('#packages/build/src/formats/ase/read');
  return swatchesIn(readAse({ path, bytes }, report), wishes, report);
}

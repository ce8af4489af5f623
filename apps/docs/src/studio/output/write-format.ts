// Downloads come from the build's own writers. Each loads its code when it is first used.
import { asePlugin } from '#packages/build/src/formats/ase/index';
import { echartsPlugin } from '#packages/build/src/formats/echarts/index';
import { gplPlugin } from '#packages/build/src/formats/gpl/index';
import { matplotlibPlugin } from '#packages/build/src/formats/matplotlib/index';
import { paletteJsonPlugin } from '#packages/build/src/formats/palettejson/index';
import { plotlyPlugin } from '#packages/build/src/formats/plotly/index';
import { powerBiPlugin } from '#packages/build/src/formats/powerbi/index';
import { previewPlugin } from '#packages/build/src/formats/preview/index';
import { rPlugin } from '#packages/build/src/formats/r/index';
import { resolvedPlugin } from '#packages/build/src/formats/resolved/index';
import { stylesheetsPlugin } from '#packages/build/src/formats/stylesheets/index';
import { tableauPlugin } from '#packages/build/src/formats/tableau/index';
import { vegaPlugin } from '#packages/build/src/formats/vega/index';
import type { OutputFile, Plugin } from '#packages/build/src/plugins/plugin';
import { DiagnosticError, hasErrors, type Diagnostic } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { Format } from './formats';

type Writer = Pick<Plugin, 'write'>;

// The plugins of these formats have readers that need Node, so their writers are taken alone.
const dtcg: Writer = {
  async write(set, context) {
    const { writeDtcg } = await import('#packages/build/src/formats/dtcg/write/write-dtcg');
    return [writeDtcg(set, context)];
  },
};
const theme: Writer = {
  async write(set, context) {
    const { writeTheme } = await import('#packages/build/src/formats/theme/write-theme');
    return writeTheme(set, context);
  },
};
const wordpress: Writer = {
  async write(set, context) {
    const writers = await import('#packages/build/src/formats/wordpress/write');
    const write = context.format === 'wordpress' ? writers.writeList : writers.writeThemeJson;
    return [write(set, context)];
  },
};

const WRITERS: Record<Format, Writer> = {
  css: stylesheetsPlugin,
  scss: stylesheetsPlugin,
  tailwind: stylesheetsPlugin,
  tailwind3: stylesheetsPlugin,
  ts: resolvedPlugin,
  json: resolvedPlugin,
  wordpress,
  'theme-json': wordpress,
  matplotlib: matplotlibPlugin,
  r: rPlugin,
  vega: vegaPlugin,
  echarts: echartsPlugin,
  plotly: plotlyPlugin,
  tableau: tableauPlugin,
  powerbi: powerBiPlugin,
  ase: asePlugin,
  gpl: gplPlugin,
  palettejson: paletteJsonPlugin,
  dtcg,
  theme,
  preview: previewPlugin,
};

export interface Download {
  name: string;
  bytes: Uint8Array;
  /** The names of the files inside, if it is a zip. */
  holds: string[];
  warnings: Diagnostic[];
}

const bytesOf = ({ bytes, contents }: OutputFile): Uint8Array =>
  bytes ?? new TextEncoder().encode(contents);

/** A format's file, or a zip where it has several. `amend` may change each file first. */
export async function writeFormat(
  set: TokenSet,
  format: Format,
  amend = (file: OutputFile): OutputFile => file,
): Promise<Download> {
  const stem = set.metadata.name;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const context = { format, stem, options: {}, cwd: '', report, existing: () => undefined };
  const files = ((await WRITERS[format].write?.(set, context)) ?? []).map(amend);
  if (hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);

  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const [only, second] = files;
  if (only && !second) return { name: only.name, bytes: bytesOf(only), holds: [], warnings };
  const { zipSync } = await import('fflate');
  const bytes = zipSync(Object.fromEntries(files.map((file) => [file.name, bytesOf(file)])));
  return { name: `${stem}-${format}.zip`, bytes, holds: files.map(({ name }) => name), warnings };
}

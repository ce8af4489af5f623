import type { CategoricalDescription, ClassedDescription } from '../describe/description';
import type { ScaleDescription } from '../describe/description';
import { choose } from '../options';
import { joinSwatches, plainSwatch, SWATCH_PARTS, type Swatch } from './draw/swatch';
import { labelCategories } from './labels/categories';
import { labelClasses } from './labels/classes';
import type { AnyLegendOptions, SwatchKind } from './options';

/** One line of a key. */
export interface Entry {
  swatch: Swatch;
  label: string;
}

function styledSwatches(colours: string[], { styles = [], swatch }: AnyLegendOptions): Swatch[] {
  const kinds = [swatch ?? (Object.keys(SWATCH_PARTS) as SwatchKind[])].flat();
  const parts = kinds.map((kind) => choose('swatch', SWATCH_PARTS, kind));
  return colours.map((colour, i) => {
    const style = styles[i];
    if (!style?.pattern || !style.dash || !style.symbol)
      throw new RangeError(
        `Each of the ${colours.length} keys needs a style. Pass getSeriesStyles(${colours.length}) as "styles".`,
      );
    if (parts.length === 0) return plainSwatch(colour);
    return joinSwatches(parts.map((draw) => draw({ ...style, colour })));
  });
}

export function listEntries(
  description: CategoricalDescription | ClassedDescription,
  options: AnyLegendOptions,
): Entry[] {
  const { colours } = description;
  const labels =
    description.kind === 'classed'
      ? labelClasses(description, options)
      : labelCategories(description, options);
  const isStyled = options.styles !== undefined || options.swatch !== undefined;
  const swatches = isStyled ? styledSwatches(colours, options) : colours.map(plainSwatch);
  return swatches.map((swatch, i) => ({ swatch, label: labels[i] ?? '' }));
}

/** The key for missing values, or nothing. */
export function noDataEntries(description: ScaleDescription, options: AnyLegendOptions): Entry[] {
  const { missing, unknown } = description;
  if (!(options.noData ?? (missing && unknown !== undefined))) return [];
  if (unknown === undefined)
    throw new RangeError('The scale has no colour for missing values. Give "unknown" a colour.');
  return [{ swatch: plainSwatch(unknown), label: String(options.noDataLabel ?? 'No data') }];
}

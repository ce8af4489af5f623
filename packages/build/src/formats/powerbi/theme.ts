import { adjustForContrast, toHex } from '@huewright/colour';
import { createInterpolator } from '@huewright/tokens';
import type { ChartMode } from '../shared/charts/chart-modes';

// A theme is laid over Power BI's base theme, which fixes the colours of these text classes, of
// links and of the filter pane. None of them follows `foreground` or `background`.
const TEXT_CLASSES = ['callout', 'title', 'header', 'label'];
const BASE_LINK = '#0078d4';

const solid = (color: string): object => ({ solid: { color } });

/** The three colours that conditional formatting starts from. */
function gradientOf(stops: string[]): object {
  // A long ramp ends near the page colour and near black, so its outermost stops are left out.
  const ramp = createInterpolator(stops.length > 5 ? stops.slice(1, -1) : stops);
  return { minimum: toHex(ramp(0)), center: toHex(ramp(0.5)), maximum: toHex(ramp(1)) };
}

export function toTheme({ stem, page, ink, defaults }: ChartMode): object {
  // Power BI has one gradient. With a diverging one, a two-colour rule would pass through mud.
  const ramp = defaults.sequential ?? defaults.diverging;
  const link = adjustForContrast(BASE_LINK, page);
  const pageFill = [{ color: solid(page), transparency: 0 }];
  const panel = (background: string): object => ({
    backgroundColor: solid(background),
    foregroundColor: solid(ink.text),
    borderColor: solid(ink.faint),
    inputBoxColor: solid(page),
  });
  const filterCard = [
    { $id: 'Applied', ...panel(ink.grid) },
    { $id: 'Available', ...panel(page) },
  ];
  return {
    name: stem,
    dataColors: defaults.categorical,
    tableAccent: defaults.categorical?.[0],
    foreground: ink.text,
    foregroundNeutralSecondary: ink.label,
    foregroundNeutralTertiary: ink.axis,
    background: page,
    backgroundLight: ink.grid,
    // On any page but white this fills a disabled button, whose text is the tertiary foreground.
    backgroundNeutral: page === '#ffffff' ? ink.axis : ink.faint,
    hyperlink: link,
    visitedHyperlink: link,
    ...(ramp && gradientOf(ramp)),
    null: ink.axis,
    textClasses: Object.fromEntries(TEXT_CLASSES.map((name) => [name, { color: ink.text }])),
    visualStyles: {
      '*': { '*': { outspacePane: [panel(page)], filterCard } },
      page: { '*': { background: pageFill, outspace: pageFill } },
    },
  };
}

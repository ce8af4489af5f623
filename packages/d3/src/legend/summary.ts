import type { Classes, ScaleDescription } from '../describe/description';
import { labelCategories } from './labels/categories';
import { labelClasses, tickClasses } from './labels/classes';
import { spell } from './labels/spell';
import type { AnyLegendOptions, LabelOptions } from './options';

function describeBreaks(description: Classes, options: LabelOptions<never>): string {
  const { classes } = description;
  if (classes.length === 1 || classes.some(({ zero }) => zero))
    return `for ${labelClasses(description, options).join(', ')}`;
  const labels = tickClasses(description, options).map(({ label }) => label);
  return `changing at ${labels.join(', ')}`;
}

/** What the legend shows, in words, for someone who cannot see it. */
export function summarise(description: ScaleDescription, options: AnyLegendOptions): string {
  const { format, locale } = options;
  switch (description.kind) {
    case 'continuous': {
      const { domain, dates, clipped } = description;
      const labels = spell([...new Set(domain)], { format, locale, dates });
      const range = labels.join(' to ').replaceAll('−', '-');
      return `colours from ${range}${clipped.includes(true) ? ', with some values beyond' : ''}`;
    }
    case 'classed': {
      const count = description.colours.length;
      const colours = count === 1 ? 'one colour' : `${count} colours`;
      return `${colours}, ${describeBreaks(description, options)}`;
    }
    case 'categorical':
      return labelCategories(description, options).join(', ');
    case 'bivariate': {
      const describeAxis = (axis: 'x' | 'y', way: string): string => {
        const spelling = { format: options[axis]?.format ?? format, locale };
        const name = [options[axis]?.title, way].filter(Boolean).join(' ');
        return `${name}, ${describeBreaks(description[axis], spelling)}`;
      };
      return `a grid of colours; ${describeAxis('x', 'across')}; ${describeAxis('y', 'upwards')}`;
    }
  }
}

import { FACTS, factsOf } from '../facts';
import type { CategoricalDescription } from './description';
import { asColour, asUnknown, type Readable } from './readable';

/** Never calls one of d3's own scales, which would add the value to an implicit domain. */
export function describeCategorical(scale: Readable): CategoricalDescription {
  const { missing = false, missingTexts = [], other, aliases = [] } = factsOf(scale);
  const [domain, range] = [scale.domain(), scale.range()];
  return {
    kind: 'categorical',
    domain,
    colours: domain.map((_, i) => asColour(range[i % range.length])),
    other,
    aliases: aliases.map((alias) => ({ ...alias })),
    breaks: [],
    unknown: asUnknown(FACTS in scale ? scale(undefined) : scale.unknown?.()),
    missing,
    missingTexts: [...missingTexts],
    clipped: [false, false],
  };
}

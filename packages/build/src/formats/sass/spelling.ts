import { parseCssColour, toHex, toRgb, type Colour } from '@huewright/colour';
import type { Source } from '@huewright/diagnostics';

// Sass remembers how names and opaque hex were written. These it forgets.
const FORGOTTEN =
  /#(?:[\da-f]{4}){1,2}\b|(?<![\w.-])(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([\w\s.,%/+-]{1,200}\)/gi;

function identify(colour: Colour): string {
  const { r, g, b, alpha = 1 } = toRgb(colour);
  return [r, g, b, alpha].map((channel) => Math.round(channel * 1e5)).join();
}

/** Returns a function that turns Sass's text for a colour back into the source's, or else tidies it. */
export function createSpelling(sources: Source[]): (text: string) => string {
  const literals = new Map<string, string>();
  for (const { text } of sources)
    for (const [literal] of text.matchAll(FORGOTTEN)) {
      const colour = parseCssColour(literal);
      if (colour && !literals.has(identify(colour)))
        literals.set(identify(colour), literal.replace(/\s+/g, ' '));
    }

  return (text) => {
    const colour = text.includes('(') && parseCssColour(text);
    if (!colour) return text;
    const isFractional = /^(?:rgb|hsl|hwb)a?\(.*\.\d{3}|^rgb\(/.test(text);
    return literals.get(identify(colour)) ?? (isFractional ? toHex(colour) : text);
  };
}

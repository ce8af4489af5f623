import { toLinear } from './oklab';
import { mixRgba, type Rgba } from './rgb';

function luminance(rgba: Rgba): number {
  const [red, green, blue] = toLinear(rgba);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG 2 ratio of two opaque colours. */
export function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** What shows when a colour that may be translucent is laid on an opaque one. */
export const layOn = (background: Rgba, [red, green, blue, alpha]: Rgba): Rgba =>
  mixRgba(background, [red, green, blue, 255], alpha / 255);

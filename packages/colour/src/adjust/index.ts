export { fade, setAlpha, solidify } from './alpha';
export { blackOrWhite } from './black-or-white';
export { desaturate, grayscale, saturate } from './chroma';
export { complement, shiftHue } from './hue';
export { darken, invert, lighten } from './lightness';
export { mix, shade, tint } from './mix';

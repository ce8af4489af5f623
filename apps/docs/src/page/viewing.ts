import type { Vision } from '@huewright/colour';
import type { ModeName } from '@huewright/tokens';
import { ref } from 'vue';

export const MODES: ModeName[] = ['light', 'dark'];

/** The page's mode. It is light until the page is live, as it was when the page was built. */
export const mode = ref<ModeName>('light');

/** The vision that the whole page simulates. */
export const vision = ref<Vision>('normal');

export const VISION_NAMES: Record<Vision, string> = {
  normal: 'Normal',
  protanopia: 'Protanopia',
  deuteranopia: 'Deuteranopia',
  tritanopia: 'Tritanopia',
  achromatopsia: 'Greyscale',
};

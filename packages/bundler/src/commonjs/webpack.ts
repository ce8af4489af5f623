import { huewright, PalettePlugin } from '../webpack';

export default Object.assign(PalettePlugin, { PalettePlugin, huewright, default: PalettePlugin });

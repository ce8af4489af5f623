import { huewright, palette } from '../vite';

export default Object.assign(huewright, { huewright, palette, default: huewright });

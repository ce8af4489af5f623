import { huewright } from '../esbuild';

export default Object.assign(huewright, { huewright, default: huewright });

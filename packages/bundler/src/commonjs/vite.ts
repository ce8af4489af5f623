import { huewright } from '../vite';

export default Object.assign(huewright, { huewright, default: huewright });

import { huewright } from '../rollup';

export default Object.assign(huewright, { huewright, default: huewright });

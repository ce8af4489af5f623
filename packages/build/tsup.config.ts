import { COMMONJS_META } from '../../scripts/bundle/entries';
import { library } from '../../tsup.base';

export default library({
  esbuildOptions(options, { format }) {
    if (format === 'cjs') options.define = { ...options.define, ...COMMONJS_META };
  },
});

import { library } from '../../tsup.base';

const CREDIT = '/*! Includes parts of culori, (c) 2018 Dan Burzo, under the MIT licence. */';

// `culori/fn` is ESM only, so the CommonJS build carries the few functions that we call.
export default library({
  noExternal: ['culori'],
  banner: ({ format }) => ({ js: format === 'cjs' ? CREDIT : '' }),
  esbuildOptions(options, { format }) {
    if (format === 'esm') options.external = ['culori/fn'];
  },
});

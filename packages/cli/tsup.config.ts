import { bin } from './tsup.bin';

export default bin({
  entry: ['src/bin.ts', 'src/index.ts'],
  dts: { entry: 'src/index.ts' },
  clean: true,
});

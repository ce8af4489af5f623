// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.
import { nameStops } from '../name-stops';
import type { DivergentStopName } from '../names';

export const DIVERGENT = /* @__PURE__ */ nameStops<DivergentStopName>({
  l: {
    'd-red': 'f8e8df fad5bf fab89b f89779 eb765d de5747 c93d3a af272f 8d1727 660e1e',
    'd-blue': 'dfeef4 c1e1f1 9bceeb 73b8e5 519fd9 3488ce 2172be 165ca9 14468d 112f6b',
    'd-purple': 'f2e8f3 ecd5ed e0bbe5 d19fdc bc83ce a96bc2 9555b3 8040a0 662c86 4b1b67',
    'd-green': 'e5eedd cde3b9 add297 86bf73 65a85f 46944e 2c7f41 166a36 01532a 003b1f',
    'd-violet': 'ebeaf7 dbd9f7 c6c2f2 afa9ec 988ee1 8477d7 7160c8 5e4ab8 4a359c 332279',
  },
  d: {
    'd-red': '2e1e1e 442123 67282b 8e2e32 b03d3b d04a41 e4654f f58565 fda884 ffc9ac',
    'd-blue': '1c222d 1d2c44 213d66 22508b 2866a9 2c7bc5 3c92d7 53ace9 76c5f2 9eddfa',
    'd-purple': '261f2c 352541 4e3160 693d83 854da1 a05cbd b671d0 cf8ae3 e3a8ee f2c6f6',
    'd-green': '19251d 173121 1a452b 1e5b34 2c723f 3b8748 529c53 6eb560 95cb77 bae093',
    'd-violet': '21212e 2a2846 3b366c 4f4496 6557b5 7969d3 8d7ee4 a599f3 bdb4fb d4cfff',
  },
});

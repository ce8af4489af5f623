// Written by `npm run tune`. To change a colour, change its constraints in apps/tuning.
import { nameStops } from '../name-stops';
import type { SequentialStopName } from '../names';

export const SEQUENTIAL = /* @__PURE__ */ nameStops<SequentialStopName>({
  l: {
    's-blue': 'd1e9f0 99d1e8 63b5e3 3c95d6 1f79cb 1d5eb0 1a4291 17295d 10182e',
    's-red': 'f7dfd1 f8bfa5 f9977b e56c58 d14340 a92e3a 7b1c30 491624 241015',
    's-green': 'e2edd6 bedbaa 83c181 52a168 258657 0d6a4a 004c3b 062f2a 081715',
    's-purple': 'f2e6f4 e8c9ee d3a5e6 b581d5 9a61c6 7947a9 542c83 301e51 1a1429',
  },
  d: {
    's-blue': '20273a 273966 295098 2f6cb7 3486d1 49a3e1 6dc4ef a4def1 dcf3f9',
    's-red': '311f22 54262f 822c39 b03a41 d64e4a f0735e fe9f82 fec5a9 fee5d6',
    's-green': '192826 134039 155c48 227856 349261 5caf6f 90cf85 cbe6b0 eaf5de',
    's-purple': '272334 3b2e59 5b3c89 8052b1 a169d0 c089e2 deaff0 eed1f3 f9eefa',
  },
});

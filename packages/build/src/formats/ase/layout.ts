// Adobe Swatch Exchange, all of it big-endian:
//   file    "ASEF", version (two u16), the number of blocks (u32), the blocks
//   block   its kind (u16), the length of the rest (u32), the rest
//   name    its length with a closing zero (u16), UTF-16
//   colour  a name, a model (four letters), a float for each channel, global, spot or plain (u16)

export const SIGNATURE = 'ASEF';

export const BLOCKS = { colour: 0x0001, groupStart: 0xc001, groupEnd: 0xc002 } as const;

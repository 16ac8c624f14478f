/** The colour tables of piapp. Its manual gives only their names, so the colours are our reading. */

export interface ColorTable {
  /** Evenly spaced, from low to high. */
  readonly stops: string;
  /** How many distinct colours it has, if they are few enough to be seen as steps. */
  readonly steps?: number;
}

const GREY = '000000 ffffff';
const INVERSE_GREY = 'ffffff 000000';
const RED_TO_YELLOW = '300000 b00000 ff4000 ffa000 ffff40 ffffe0';
const BLUE_TO_RED = '000080 0040ff 00d0ff 40e060 ffff00 ff8000 d00000';
const MANY = '000000 5020a0 0040ff 00c0ff 008040 40e000 ffff00 ff9000 e00000 ff60d0 ffffff';

function shadesOf(hue: string, pale: string): ColorTable {
  return { stops: `000000 ${hue} ${pale}`, steps: 32 };
}

export const PIAPP_TABLES = new Map<string, ColorTable>(
  Object.entries({
    grey32: { stops: GREY, steps: 32 },
    grey128: { stops: GREY, steps: 128 },
    invgrey32: { stops: INVERSE_GREY, steps: 32 },
    invgrey128: { stops: INVERSE_GREY, steps: 128 },
    colrj32: { stops: RED_TO_YELLOW, steps: 32 },
    colrj128: { stops: RED_TO_YELLOW, steps: 128 },
    colbr32: { stops: BLUE_TO_RED, steps: 32 },
    colbr128: { stops: BLUE_TO_RED, steps: 128 },
    colrv32: { stops: 'c00000 ff8000 ffff40 70d030 007830', steps: 32 },
    red32cm: shadesOf('d00000', 'ffc0c0'),
    green32cm: shadesOf('00a000', 'c0ffc0'),
    blue32cm: shadesOf('1030e0', 'c0d8ff'),
    yellow32cm: shadesOf('c0b000', 'ffffb0'),
    orange32cm: shadesOf('e07000', 'ffe0b0'),
    cyan32cm: shadesOf('00a8b0', 'c0ffff'),
    violet32cm: shadesOf('9020d0', 'f0c8ff'),
    midas_pastel: { stops: '605090 8090e0 90d8e0 a8e8a8 f8f0a0 f8b890 f8a0c0 fff0f8' },
    midas_heat: { stops: '000000 a01000 ff5000 ffa000 ffe860 ffffff' },
    midas_rainbow3: { stops: '000000 0000ff 00b0ff 00e040 ffff00 ff8000 ff0000 ffffff' },
    midas_bluered: { stops: '0000c0 6060ff c040c0 ff5050 c00000' },
    midas_bluewhite: { stops: '000020 0030c0 60a8ff ffffff' },
    midas_redwhite: { stops: '200000 c00000 ff8060 ffffff' },
    midas_stairs8: { stops: '000000 4000a0 0060ff 00c0c0 00c000 ffff00 ff6000 ffffff', steps: 8 },
    midas_stairs9: {
      stops: '000000 6000a0 0000ff 00b0ff 00c000 ffff00 ff9000 ff0000 ffffff',
      steps: 9,
    },
    midas_staircase: { stops: '000040 4040ff c0c0ff 004000 20c020 c0ffc0 400000 ff3030 ffc0c0' },
    midas_color: { stops: '202020 2040e0 20c0e0 20b020 e0e020 e08020 e02020 ffffff', steps: 16 },
    midas_manycol: { stops: `${MANY} ${BLUE_TO_RED}`, steps: 35 },
    midas_idl14: { stops: '000000 00a000 00c0c0 0000ff a000c0 ff0000 ffc000 ffffff' },
    midas_idl15: { stops: '000000 ff0000 200040 4040ff 9090c0 c0c060 ffffff' },
    multicol16: { stops: MANY, steps: 16 },
    multicol64: { stops: MANY, steps: 64 },
  }),
);

/** What a decoder throws at bytes that are no tile. The caller adds the file and the place. */
export class TileFault extends Error {}

/** Turns the bytes of a script into its text, however an editor saved it. Lines end in `\n`. */
export function decodeScript(bytes: Uint8Array): string {
  return normalizeScript(decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)));
}

/** Drops a byte-order mark, and makes every line end in `\n`. */
export function normalizeScript(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function decodeBytes(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

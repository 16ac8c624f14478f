/** The text that a problem underlines, with the spelling that its message suggests. */
export function respelled(message: string, underlined: string): string | undefined {
  const [, wrong, right] = /"([^"]+)"[^"]*; did you mean "(.+)"\?$/.exec(message) ?? [];
  if (!wrong) return undefined;
  const pieces = underlined.split(wrong);
  return pieces.length === 2 ? pieces.join(right) : undefined;
}

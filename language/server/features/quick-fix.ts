/**
 * The name to write in place of a misspelt one. `underlined` is the text that the problem marks;
 * a suggestion is used only if the message is about exactly that.
 */
export function suggestedSpelling(message: string, underlined: string): string | undefined {
  const [, complaint, suggestion] = /^(.*); did you mean "(.+)"\?$/.exec(message) ?? [];
  return complaint?.includes(`"${underlined}"`) ? suggestion : undefined;
}

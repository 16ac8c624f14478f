/** Gives each repeat of a name a number, as in `x`, `x_2`. Names with one `identity` are repeats. */
export function uniqueNames(
  names: readonly string[],
  identity = (name: string): string => name,
): string[] {
  const given = new Set(names.map(identity));
  const lastNumbers = new Map<string, number>();
  return names.map((name) => {
    let number = lastNumbers.get(identity(name));
    if (number === undefined) {
      lastNumbers.set(identity(name), 1);
      return name;
    }
    do number++;
    while (given.has(identity(`${name}_${number}`)));
    lastNumbers.set(identity(name), number);
    return `${name}_${number}`;
  });
}

/** Returns a function that adds `-2`, `-3`, … to a name that it has given out before. */
export function createNamer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (counts.has(unique))
      unique = `${name}-${counts.set(name, counts.get(name)! + 1).get(name)}`;
    counts.set(unique, 1);
    return unique;
  };
}

/** Lower-case ASCII words with hyphens between. Empty where the text has no such words. */
export function slugify(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[a-z\d]+/g)?.join('-') ?? '';
}

/** Returns a function that gives each name back, with `-2`, `-3`, ... where it is taken. */
export function createUniqueNamer(reserved: string[] = []): (name: string) => string {
  const lastNumbers = new Map(reserved.map((name) => [name, 1]));
  return (name) => {
    let unique = name;
    let number = lastNumbers.get(name) ?? 1;
    while (lastNumbers.has(unique)) unique = `${name}-${++number}`;
    lastNumbers.set(unique, 1).set(name, number);
    return unique;
  };
}

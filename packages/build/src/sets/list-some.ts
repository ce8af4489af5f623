const MOST_NAMED = 8;

/** The first few items for a message, and how many more there are. */
export function listSome(items: readonly string[]): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

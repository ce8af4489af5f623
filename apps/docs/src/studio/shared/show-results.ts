/** Where the results are below the controls, as on a phone, brings them into view. */
export function showResults(results: HTMLElement | null): void {
  if (!results) return;
  const { top, bottom } = results.getBoundingClientRect();
  if (top < innerHeight / 2 && bottom > innerHeight / 2) return;
  results.focus({ preventScroll: true });
  results.scrollIntoView();
}

// How work outlives a visit to another page.
import { getCurrentInstance, inject } from 'vue';

/**
 * A value that lasts until the site is reloaded. It is held by the app, not by a module, because
 * VitePress loads a second copy of a page's modules when a reader comes back to it.
 */
export function useKept<Value>(name: string, create: () => Value): Value {
  const kept = inject<Value | undefined>(name, undefined);
  if (kept) return kept;
  const made = create();
  getCurrentInstance()?.appContext.app.provide(name, made);
  return made;
}

/** Keeps text through a reload, until this browser tab is closed. Storage may be full or forbidden. */
export function remember(name: string, text: string): void {
  try {
    sessionStorage.removeItem(name);
    sessionStorage.setItem(name, text);
  } catch {
    // The work is still in the page.
  }
}

export function recall(name: string): string | undefined {
  try {
    return sessionStorage.getItem(name) ?? undefined;
  } catch {
    return undefined;
  }
}

"use client";

import { type ReactNode, useSyncExternalStore } from "react";

/** Where the sidebar folds away. */
const NARROW = "screen and (max-width: 63.99rem)";

function subscribe(changed: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener("change", changed);
  return () => query.removeEventListener("change", changed);
}

/** Repeats for a phone what a wide screen shows elsewhere. There it is absent, not hidden, so nothing is in the page twice. */
export function OnNarrowScreen({ children }: { children: ReactNode }): ReactNode {
  const isNarrow = useSyncExternalStore(
    subscribe,
    () => matchMedia(NARROW).matches,
    () => false,
  );
  return isNarrow && children;
}

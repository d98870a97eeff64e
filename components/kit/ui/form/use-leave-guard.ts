"use client";

import { createContext, useContext, useEffect, useEffectEvent } from "react";
import { addGuard } from "@/components/kit/unsaved/guards";

/** The id of the dialog that a component is in. */
export const DialogScope = createContext<string | undefined>(undefined);

/**
 * While `dirty`, leaving the page or closing the dialog around it asks first. A `Form` does this for itself: this is for
 * work that is held outside one. A redirect by `useSubmit` never asks. The question begins with `note`.
 */
export function useLeaveGuard(dirty: boolean | (() => boolean), note?: string): void {
  const dialog = useContext(DialogScope);
  const isDirty = useEffectEvent(() => (typeof dirty === "function" ? dirty() : dirty));
  useEffect(() => addGuard({ dialog, note, isDirty: () => isDirty() }), [dialog, note]);
}

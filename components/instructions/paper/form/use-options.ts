"use client";

import { useEffect, useState } from "react";
import { api } from "@/components/kit/api";
import type { PaperOptions } from "@/lib/server/instructions/paper/get-paper-options";

/** What was in force for a fund at the time typed so far. */
export function useOptions(fundCode: string, at: string | undefined): { options?: PaperOptions; error?: unknown } {
  const [answer, setAnswer] = useState<{ fundCode: string; options?: PaperOptions; error?: unknown }>();
  useEffect(() => {
    if (!fundCode) return undefined;
    const abort = new AbortController();
    const path = `/funds/${encodeURIComponent(fundCode)}/paper-options?${new URLSearchParams(at && { at })}`;
    api.get<PaperOptions>(path, undefined, { signal: abort.signal }).then(
      (options) => setAnswer({ fundCode, options }),
      (error: unknown) => abort.signal.aborted || setAnswer({ fundCode, error }),
    );
    return () => abort.abort();
  }, [fundCode, at]);
  return answer?.fundCode === fundCode ? answer : {};
}

"use client";

import { useEffect, useState } from "react";
import { api } from "@/components/kit/api/client";
import { useBusinessNow } from "@/components/kit/shell/business-clock";
import { MINUTE_MS } from "@/lib/domain/platform/time";
import type { InstructionPreview } from "@/lib/server/instructions/queries/preview-instruction";
import { bodyOf, type FormValues } from "./values";

const TYPING_PAUSE_MS = 250;

export interface Preview {
  answer: InstructionPreview | null;
  failed: boolean;
}

/** The server's view of what is typed so far, asked again at each pause and each minute. */
export function usePreview(values: FormValues, id: string | undefined): Preview {
  const minute = Math.floor(useBusinessNow().getTime() / MINUTE_MS);
  const [latest, setLatest] = useState<Preview & { fundCode: string }>({ answer: null, failed: false, fundCode: "" });
  const { fundCode } = values;
  const request = JSON.stringify({ ...bodyOf(values), id });

  useEffect(() => {
    if (!fundCode) return undefined;
    const superseded = new AbortController();
    const timer = setTimeout(() => {
      api.post<InstructionPreview>("/instructions/preview", JSON.parse(request), { signal: superseded.signal }).then(
        (answer) => setLatest({ answer, failed: false, fundCode }),
        () => superseded.signal.aborted || setLatest({ answer: null, failed: true, fundCode }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  }, [request, fundCode, minute]);

  return latest.fundCode === fundCode ? latest : { answer: null, failed: false };
}

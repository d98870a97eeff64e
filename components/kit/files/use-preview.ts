"use client";

import { useRef, useState } from "react";
import { api, type ApiProblem, useExplain } from "@/components/kit/api";

export interface Previewing<Preview> {
  file: File | null;
  preview: Preview | null;
  problem: ApiProblem | null;
  busy: boolean;
  /** Sends the file to be read, with further query parameters such as `sheet`. The latest call wins. */
  read: (file: File, query?: Record<string, string>) => Promise<Preview | undefined>;
  clear: () => void;
}

const NOTHING = { file: null, preview: null, problem: null, busy: false };

/** A file and what POST /imports/preview makes of it. */
export function usePreview<Preview>(kind: string): Previewing<Preview> {
  const explain = useExplain();
  const latest = useRef(0);
  const [state, setState] = useState<Omit<Previewing<Preview>, "read" | "clear">>(NOTHING);

  async function read(file: File, query: Record<string, string> = {}): Promise<Preview | undefined> {
    const turn = ++latest.current;
    setState((before) => ({ ...before, problem: null, busy: true }));
    const path = `/imports/preview?${new URLSearchParams({ ...query, kind, filename: file.name })}`;
    const outcome = await api.post<Preview>(path, file).then(
      (preview) => ({ preview, problem: null }),
      (error: unknown) => ({ preview: null, problem: explain(error) }),
    );
    if (turn !== latest.current) return undefined;
    setState({ ...outcome, file, busy: false });
    return outcome.preview ?? undefined;
  }

  function clear(): void {
    latest.current++;
    setState(NOTHING);
  }

  return { ...state, read, clear };
}

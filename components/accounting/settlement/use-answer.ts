import { useEffect, useState } from "react";
import { api } from "@/components/kit/api";

const TYPING_PAUSE_MS = 250;

/**
 * The answer to a request that changes nothing, a GET unless it has a body. It is never that of an earlier request, and
 * a new `round` asks again.
 */
export function useAnswer<Answer>(
  path: string | null,
  body: object | null,
  round: number,
): { answer?: Answer; failure?: unknown } {
  const [latest, setLatest] = useState<{ asked: string; answer?: Answer; failure?: unknown }>();
  const json = body && JSON.stringify(body);
  const asked = `${round} ${path} ${json}`;
  useEffect(() => {
    if (!path) return undefined;
    const superseded = new AbortController();
    const { signal } = superseded;
    const ask = (): unknown =>
      (json ? api.post<Answer>(path, JSON.parse(json), { signal }) : api.get<Answer>(path, undefined, { signal })).then(
        (answer) => setLatest({ asked, answer }),
        (failure: unknown) => signal.aborted || setLatest({ asked, failure }),
      );
    const timer = setTimeout(ask, json ? TYPING_PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  }, [path, json, asked]);
  return latest?.asked === asked ? latest : {};
}

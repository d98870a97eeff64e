"use client";

import { WifiOff } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState, useTransition } from "react";
import { Badge } from "@/components/kit/ui/badge";
import { MINUTE_MS } from "@/lib/domain/platform/time";
import { watchBusy } from "./busy";
import { followLive, type LiveEvent } from "./feed";

const LOOK_MS = 100;
/** A screen rests for twice as long as its last refresh took, so that screens yield to payments on a busy server. */
const REST = { factor: 2, leastMs: 300, mostMs: 10_000 };

/** Reads the page again when something changes, and each minute for the working time left. Hidden tabs sleep. */
export function LiveRefresh({ mark }: { mark: number }): ReactNode {
  const t = useTranslations("shell");
  const router = useRouter();
  const [refreshing, startTransition] = useTransition();
  const [connection, setConnection] = useState<"opening" | "open" | "lost">("opening");
  const page = useRef({ stale: false, readAt: 0, restUntil: 0, timing: false });

  const hear = useEffectEvent((event: LiveEvent) => {
    setConnection(event.type === "lost" ? "lost" : "open");
    // Once the session has ended, reading the page again leads to the sign-in.
    if (event.type === "ready" ? event.mark > mark : event.type !== "lost") page.current.stale = true;
  });

  const look = useEffectEvent((busy: () => boolean) => {
    const now = performance.now();
    const { stale, readAt, restUntil, timing } = page.current;
    if (refreshing) return;
    if (timing) {
      const restMs = Math.min(Math.max((now - readAt) * REST.factor, REST.leastMs), REST.mostMs);
      Object.assign(page.current, { timing: false, restUntil: now + restMs });
      return;
    }
    const due = (stale || now - readAt >= MINUTE_MS) && now >= restUntil;
    // A refresh that cannot reach the server would leave the page for the browser's error screen.
    if (!due || connection !== "open" || document.hidden || busy()) return;
    Object.assign(page.current, { stale: false, readAt: now, timing: true });
    startTransition(() => router.refresh());
  });

  useEffect(() => {
    const mounted = new AbortController();
    const busy = watchBusy(mounted.signal);
    const timer = setInterval(() => look(busy), LOOK_MS);
    let visible: AbortController | undefined;

    function follow(): void {
      visible?.abort();
      setConnection("opening");
      if (document.hidden) return;
      visible = new AbortController();
      followLive((event) => hear(event), visible.signal);
    }

    follow();
    document.addEventListener("visibilitychange", follow, { signal: mounted.signal });
    return () => {
      clearInterval(timer);
      mounted.abort();
      visible?.abort();
    };
  }, []);

  return (
    <span aria-live="polite" data-live={connection}>
      {connection === "lost" && (
        <Badge tone="warning">
          <WifiOff />
          {t("offline")}
        </Badge>
      )}
    </span>
  );
}

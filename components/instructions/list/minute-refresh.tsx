"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { MINUTE_MS } from "@/lib/domain/calendar/time";

/** Working minutes are counted by the server, which has the calendars; this keeps them current. */
export function MinuteRefresh(): null {
  const router = useRouter();
  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) router.refresh();
    }, MINUTE_MS);
    return () => clearInterval(timer);
  }, [router]);
  return null;
}

"use client";

import { createContext, useContext, useEffect, useState, type ReactNode } from "react";

const ServerNow = createContext<string | null>(null);

export function BusinessClockProvider({ now, children }: { now: string; children: ReactNode }): ReactNode {
  useEffect(() => void elapsedSince(now), [now]);
  return <ServerNow value={now}>{children}</ServerNow>;
}

/** When this browser first saw the server's latest reading. A component mounted later counts from then too. */
let anchor = { reading: "", seenAt: 0 };

function elapsedSince(reading: string): number {
  if (anchor.reading !== reading) anchor = { reading, seenAt: Date.now() };
  return Date.now() - anchor.seenAt;
}

/** The server's business time, ticking. The browser's clock only measures how long ago it was read. */
export function useBusinessNow(everyMs = 15_000): Date {
  const reading = useContext(ServerNow);
  if (reading === null) throw new Error("useBusinessNow needs a BusinessClockProvider");
  const [tick, setTick] = useState({ reading, elapsedMs: 0 });

  useEffect(() => {
    const update = (): void => setTick({ reading, elapsedMs: elapsedSince(reading) });
    update();
    const timer = setInterval(update, everyMs);
    return () => clearInterval(timer);
  }, [reading, everyMs]);

  return new Date(Date.parse(reading) + (tick.reading === reading ? tick.elapsedMs : 0));
}

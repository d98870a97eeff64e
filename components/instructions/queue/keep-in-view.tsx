"use client";

import { type ReactNode, useEffect, useRef } from "react";

/** Scrolls its list, and never the page, so that this row shows. */
export function KeepInView({ children }: { children: ReactNode }): ReactNode {
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = row.current?.closest("ul");
    if (row.current && list) list.scrollTop = row.current.offsetTop - list.clientHeight / 2;
  }, []);
  return <div ref={row}>{children}</div>;
}

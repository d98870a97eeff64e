"use client";

import dynamic from "next/dynamic";

/** The chart's library is fetched only by the page that draws one. */
export const LazyChart = dynamic(() => import("./chart"), { ssr: false });

"use client";

import clsx from "clsx";
import * as Popover from "radix-ui/popover";
import type { ComponentProps, ReactNode } from "react";

/** It is drawn in place, not in a portal, where a dialog around it would not let it scroll. */
export function DropDown({ className, ...props }: ComponentProps<typeof Popover.Content>): ReactNode {
  return (
    <Popover.Content
      data-live-hold
      align="start"
      sideOffset={2}
      collisionPadding={8}
      {...props}
      className={clsx(
        "z-50 max-w-[min(32rem,calc(100vw-1rem))] min-w-(--radix-popover-trigger-width) rounded-md border bg-surface text-sm font-normal shadow-lg outline-none",
        className,
      )}
    />
  );
}

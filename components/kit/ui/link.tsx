"use client";

import clsx from "clsx";
import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";

/** Pages load whole, so that a missing record is a true 404; this bar is what shows meanwhile. */
export function ProgressBar(): ReactNode {
  return createPortal(
    <div aria-hidden className="fixed top-0 left-0 z-50 h-0.5 animate-progress bg-bronze" />,
    document.body,
  );
}

function LinkProgress(): ReactNode {
  return useLinkStatus().pending && <ProgressBar />;
}

/** Business data is never fetched ahead of a click: it would be stale, and a view may be on the record. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <LinkProgress />
    </NextLink>
  );
}

/** A link in a sentence or a cell. */
export function TextLink({ className, ...props }: ComponentProps<typeof NextLink>): ReactNode {
  return <Link {...props} className={clsx("link", className)} />;
}

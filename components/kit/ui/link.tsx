"use client";

import clsx from "clsx";
import NextLink, { useLinkStatus } from "next/link";
import { useRouter } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";
import { hasUnsaved, leavePage } from "@/components/kit/unsaved/guards";

type LinkProps = Omit<ComponentProps<typeof NextLink>, "href" | "onNavigate"> & { href: string };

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
export function Link({ children, ...props }: LinkProps): ReactNode {
  const router = useRouter();

  function askFirst(event: { preventDefault: () => void }): void {
    const { href, replace, scroll } = props;
    const { pathname, search } = new URL(href, window.location.href);
    const stays = pathname === window.location.pathname && search === window.location.search;
    if (stays || !hasUnsaved()) return;
    event.preventDefault();
    leavePage(() => router[replace ? "replace" : "push"](href, { scroll }));
  }

  return (
    <NextLink prefetch={false} onNavigate={askFirst} {...props}>
      {children}
      <LinkProgress />
    </NextLink>
  );
}

/** A link in a sentence or a cell. */
export function TextLink({ className, ...props }: LinkProps): ReactNode {
  return <Link {...props} className={clsx("link", className)} />;
}

"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { closestLink } from "@/components/kit/ui/closest-link";
import { Link } from "@/components/kit/ui/link";

export function SidebarLink({
  href,
  among,
  children,
}: {
  href: string;
  among: string[];
  children: ReactNode;
}): ReactNode {
  const pathname = usePathname();
  // Paper instructions have no entry of their own.
  const current = closestLink(among, pathname.startsWith("/paper") ? "/instructions" : pathname) === href;
  return (
    <Link
      href={href}
      aria-current={current ? "page" : undefined}
      className="flex h-7 items-center gap-2.5 rounded px-2 hover:bg-white/6 hover:text-white aria-[current]:bg-white/12 aria-[current]:font-medium aria-[current]:text-white aria-[current]:[&_svg]:text-bronze"
    >
      {children}
    </Link>
  );
}

"use client";

import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import { type Order, ORDERS } from "@/lib/domain/instructions/list-row";

/** A column's heading. Each press takes the next of its `orders`, from the first page. */
export function SortLink({ label, orders, current }: { label: string; orders: Order[]; current: Order }): ReactNode {
  const t = useTranslations("instructionLists.sort");
  const place = orders.indexOf(current);
  const order = orders[(place + 1) % orders.length];
  const href = listHref(usePathname(), { ...Object.fromEntries(useSearchParams()), cursor: undefined, order });
  const state = place < 0 ? "unsorted" : ORDERS[current].direction;
  const Icon = { unsorted: ChevronsUpDown, asc: ArrowUp, desc: ArrowDown }[state];
  return (
    <Link
      href={href}
      scroll={false}
      aria-current={place < 0 ? undefined : "true"}
      className="-my-1 inline-flex min-h-6 items-center gap-0.5 hover:text-ink aria-[current]:font-semibold aria-[current]:text-ink"
    >
      {label}
      <Icon aria-hidden className="size-3!" />
      <span className="sr-only">{t(state)}</span>
    </Link>
  );
}

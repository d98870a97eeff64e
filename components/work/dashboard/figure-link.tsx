import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui";
import { listHref } from "@/components/kit/ui/format";
import type { Figure } from "@/lib/server/work/dashboard/figure";

export const hrefOf = ({ filter }: Figure): string => listHref("/instructions", filter);

export function FigureLink({ figure, className = "text-info" }: { figure: Figure; className?: string }): ReactNode {
  return (
    <Link
      href={hrefOf(figure)}
      className={clsx(
        "inline-block min-w-6 hover:underline",
        figure.count ? [className, "font-semibold"] : "text-muted",
      )}
    >
      {figure.count}
    </Link>
  );
}

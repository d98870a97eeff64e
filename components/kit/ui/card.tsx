import clsx from "clsx";
import type { ReactNode } from "react";

interface SectionProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A white panel. `flush` drops the padding, for a table or list that runs edge to edge. */
export function Card({
  title,
  description,
  actions,
  flush,
  className,
  children,
}: SectionProps & { flush?: boolean }): ReactNode {
  return (
    <section className={clsx("min-w-0 overflow-clip rounded-md border bg-surface", className)}>
      {(title || actions) && (
        <div className="flex min-h-10 items-center justify-between gap-x-4 gap-y-1 max-sm:flex-wrap border-b px-3 py-1.5 sm:px-4 has-[+:empty]:border-b-0">
          <div className="flex min-w-0 flex-wrap items-baseline gap-x-3">
            {title && <h2 className="text-base font-semibold">{title}</h2>}
            {description && <div className="text-xs text-muted">{description}</div>}
          </div>
          {actions && (
            <div className="flex max-w-full shrink-0 flex-wrap items-center gap-2 print:hidden">{actions}</div>
          )}
        </div>
      )}
      <div className={flush ? "[&>[data-table]]:rounded-none [&>[data-table]]:border-0" : "space-y-3 p-3 sm:p-4"}>
        {children}
      </div>
    </section>
  );
}

/** A titled part of a card or dialog. */
export function Section({ title, description, actions, className, children }: SectionProps): ReactNode {
  return (
    <section className={clsx("space-y-2", className)}>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="flex flex-wrap items-baseline gap-x-3">
          {title && <h2 className="font-semibold">{title}</h2>}
          {description && <div className="text-xs text-muted">{description}</div>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-x-2 gap-y-3">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

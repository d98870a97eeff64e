import clsx from "clsx";
import type { ReactNode } from "react";

/** What the page asks to be decided. On a phone it stays at the foot of the screen, and the layout keeps room for it. */
export function DecisionBar({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <div data-decision-bar className={clsx("decision-bar flex flex-wrap items-center gap-2 print:hidden", className)}>
      {children}
    </div>
  );
}

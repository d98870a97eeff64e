import clsx from "clsx";
import type { ReactNode } from "react";
import type { ApiProblem } from "@/components/kit/api/client";
import { ProblemAlert } from "@/components/kit/api/problem-alert";
import { DecisionBar } from "./decision-bar";

interface FootBarProps {
  /** Shown above the buttons, so that a refusal is seen wherever the page is scrolled to. */
  problem?: ApiProblem | null;
  /** As the last child of a `Card`, whose foot it becomes. */
  inCard?: boolean;
  children: ReactNode;
}

/** The decision at the end of a long form or list, which stays at the foot of the screen at every width. */
export function FootBar({ problem, inCard, children }: FootBarProps): ReactNode {
  return (
    <>
      {/* A refusal makes the bar taller than the room that the layout keeps for it on a phone. */}
      {problem && <div className="h-32 lg:hidden" />}
      <DecisionBar
        className={clsx(
          "mb-0 gap-y-1.5 lg:sticky lg:bottom-0 lg:z-10 lg:min-h-12 lg:px-4 lg:py-2",
          inCard
            ? "lg:-mx-4 lg:-mb-4 lg:border-t lg:bg-sunken"
            : "justify-end lg:rounded-t-md lg:border lg:bg-surface lg:shadow-[0_-2px_8px_rgb(20_33_58/0.08)]",
        )}
      >
        {problem && (
          <div className="max-h-32 basis-full overflow-y-auto">
            <ProblemAlert problem={problem} />
          </div>
        )}
        {children}
      </DecisionBar>
    </>
  );
}

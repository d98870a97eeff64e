import clsx from "clsx";
import type { Column } from "@/components/kit/ui";
import type { Say } from "@/lib/domain/agreements/limits/describe-limit";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";
import { amountText, figureText, roomAmountText, roomText } from "./figures";
import { Gauge } from "./gauge";

type Shown = { limit: Limit; group: GroupResult | undefined };

function figureOf({ limit, group }: Shown, say: Say): string | undefined {
  if (group?.figure === undefined) return group?.amount && amountText(limit, group.amount, say);
  const figure = figureText(limit, group.figure, say);
  return group.outcome === "unknown" ? say("limitBoard.atLeast", { figure }) : figure;
}

/** A group's figure against its bounds, and the room that it has left. */
export function groupColumns<Row>(say: Say, shownOf: (row: Row) => Shown): [figure: Column<Row>, room: Column<Row>] {
  return [
    {
      header: say("limitBoard.figure"),
      nowrap: true,
      cell(row) {
        const { limit, group } = shownOf(row);
        return (
          <span className="block tabular-nums">
            <span className="font-medium">{figureOf({ limit, group }, say) ?? "—"}</span>
            {group?.figureAtMost && group.outcome !== "fail" && (
              <span className="block text-xs text-muted">
                {say("limitBoard.atMost", { figure: figureText(limit, group.figureAtMost, say) })}
              </span>
            )}
            {group?.figure && <Gauge limit={limit} group={group} />}
          </span>
        );
      },
    },
    {
      header: say("limitBoard.room"),
      numeric: true,
      // Where the figure is not known, neither is the room.
      cell(row) {
        const { limit, group } = shownOf(row);
        const room = group && group.outcome !== "unknown" ? roomText(limit, group, say) : undefined;
        return room && <span className={clsx(group?.outcome === "fail" && "font-medium text-danger")}>{room}</span>;
      },
      sub(row) {
        const { limit, group } = shownOf(row);
        return group && group.outcome !== "unknown" && roomAmountText(limit, group, say);
      },
    },
  ];
}

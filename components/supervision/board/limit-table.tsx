import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Link, Sub, TableCard } from "@/components/kit/ui";
import { describeLimit } from "@/lib/domain/agreements/limits/describe-limit";
import type { GroupResult } from "@/lib/domain/agreements/limits/result";
import { limitPath, type RunAddress } from "@/lib/domain/supervision/runs/paths";
import { isPooled, leadingGroup } from "@/lib/domain/supervision/runs/states";
import type { LimitRow } from "@/lib/server/supervision/board/get-fund-limits";
import { LimitStateBadge } from "./badges";
import { groupColumns } from "./group-columns";
import { MissingInputs } from "./missing-inputs";
import { Trend } from "./trend";

interface LimitTableProps {
  title: string;
  rows: LimitRow[];
  fundCode: string;
  address: RunAddress & { date: string };
  buildUpEnds: string | null;
  isParty: boolean;
}

export function LimitTable({ title, rows, fundCode, address, buildUpEnds, isParty }: LimitTableProps): ReactNode {
  const t = useTranslations();
  const { say } = useWords();
  if (rows.length === 0) return null;

  // With neither a figure nor a failure, one group says no more than another.
  function groupOf({ result }: LimitRow): GroupResult | undefined {
    const group = leadingGroup(result);
    return group?.figure || group?.near || group?.outcome === "fail" ? group : undefined;
  }

  function groupName(row: LimitRow): ReactNode {
    const { limit, result, state } = row;
    if (state === "pass" && result.groups.length === 0) return t("limitBoard.noneHeld");
    if (!isParty && isPooled(limit) && state !== "idle" && !result.groups[0]?.near && state !== "breach")
      return t("limitBoard.pooledHidden");
    const group = groupOf(row);
    const count = result.groups.filter(({ outcome, near }) => (state === "warning" ? near : outcome === "fail")).length;
    return group?.name && (count > 1 ? t("limitBoard.moreGroups", { name: group.name, count }) : group.name);
  }

  const [figure, room] = groupColumns<LimitRow>(say, (row) => ({ limit: row.limit, group: groupOf(row) }));
  return (
    <TableCard
      title={title}
      rows={rows}
      rowKey={({ limit }) => limit.id}
      columns={[
        {
          header: t("limitBoard.limit"),
          className: "lg:w-[46%]",
          cell: (row) => (
            <>
              <Link href={limitPath(fundCode, row.limit.id, address)} className="text-info hover:underline">
                {describeLimit(row.limit, say)}
              </Link>
              <Sub>
                {row.limit.clause}
                {row.result.buildingUp && ` · ${t("limitBoard.buildingUntil", { date: buildUpEnds ?? "" })}`}
              </Sub>
              <MissingInputs {...row} fundCode={fundCode} date={address.date} linked={isParty} />
            </>
          ),
        },
        {
          header: t("common.status"),
          className: "lg:w-[11%]",
          cell: ({ state }) => <LimitStateBadge status={state} />,
        },
        { ...figure, nowrap: false, className: "lg:w-[17%]", sub: groupName },
        { ...room, className: "lg:w-[14%]" },
        { header: t("limitBoard.trend"), nowrap: true, cell: (row) => <Trend {...row} date={address.date} /> },
      ]}
    />
  );
}

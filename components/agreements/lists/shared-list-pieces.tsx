import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FundCodes } from "@/components/kit/proposals/by-funds";
import { Badge, Card, type Tone } from "@/components/kit/ui";
import { FOLLOWING } from "@/lib/domain/agreements/lists/shared-list";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { SharedListView } from "@/lib/server/agreements/lists/shared/list-shared";

type Funds = SharedListView["funds"];

const TONES: Record<Funds[number]["state"], Tone> = { behind: "danger", pending: "warning", inStep: "success" };

export function FollowingBadges({ funds }: { funds: Funds }): ReactNode {
  const t = useTranslations("sharedLists.states");
  const byState = groupBy(funds, ({ state }) => state);
  return (
    <span className="inline-flex flex-wrap gap-1">
      {FOLLOWING.filter((state) => byState.has(state)).map((state) => (
        <Badge key={state} tone={TONES[state]}>
          {t(state)} {byState.get(state)?.length}
        </Badge>
      ))}
    </span>
  );
}

/** By custodian, since that is whom the manager must chase. */
export function FollowingByCustodian({ funds }: { funds: Funds }): ReactNode {
  const t = useTranslations("sharedLists");
  const worstFirst = funds.toSorted((a, b) => FOLLOWING.indexOf(a.state) - FOLLOWING.indexOf(b.state));
  return (
    <Card title={t("progress")}>
      {[...groupBy(worstFirst, ({ custodianName }) => custodianName)].map(([custodian, kept]) => {
        const behind = kept.flatMap(({ code, state }) => (state === "behind" ? code : []));
        return (
          <div key={custodian}>
            <div className="flex flex-wrap items-baseline justify-between gap-x-3">
              <span className="wrap-anywhere">{custodian}</span>
              <FollowingBadges funds={kept} />
            </div>
            {behind.length > 0 && <FundCodes codes={behind} />}
          </div>
        );
      })}
    </Card>
  );
}

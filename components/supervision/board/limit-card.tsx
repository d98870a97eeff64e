import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Card } from "@/components/kit/ui";
import { describeLimit, describeParticulars } from "@/lib/domain/agreements/limits/describe-limit";
import { decimalOfSum } from "@/lib/domain/platform/money/stated-total";
import { isPooled } from "@/lib/domain/supervision/runs/states";
import type { LimitGroups } from "@/lib/server/supervision/board/get-limit-groups";
import { figureText } from "./figures";
import { boundsOfAny } from "./gauge";
import { MissingInputs } from "./missing-inputs";

/** A limit in full, with whatever keeps it unknown. */
export function LimitCard({ view, isParty }: { view: LimitGroups; isParty: boolean }): ReactNode {
  const t = useTranslations("limitBoard");
  const { say } = useWords();
  const { limit } = view;
  const { min, max } = boundsOfAny(limit);
  const levels = [min?.margin ? min.at + min.margin : [], max?.margin ? max.at - max.margin : []]
    .flat()
    .map((level) => figureText(limit, decimalOfSum(level), say));
  const particulars = [
    limit.clause,
    levels.length > 0 && t("warnsAt", { levels: levels.join(" / ") }),
    ...describeParticulars(limit, say),
  ];
  return (
    <Card>
      <div className="space-y-1">
        <p>{describeLimit(limit, say)}</p>
        <p className="text-xs text-muted">{particulars.filter(Boolean).join(" · ")}</p>
        {limit.note && <p className="text-xs text-muted">{limit.note}</p>}
        {isPooled(limit) && <p className="text-xs text-muted">{t(isParty ? "pooled" : "pooledHidden")}</p>}
        <MissingInputs {...view} linked={isParty} />
      </div>
    </Card>
  );
}

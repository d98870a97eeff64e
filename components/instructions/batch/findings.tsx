import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckSentence } from "@/components/instructions/check-list";
import type { BatchRow } from "@/lib/domain/instructions/batch";

/** All that keeps a row from being plain, in words. */
export function Findings({
  row: { obstacles, warnings, cautions = [], untried = [], takenBy },
}: {
  row: BatchRow;
}): ReactNode {
  const t = useTranslations();
  return (
    <div className="space-y-0.5 text-xs wrap-anywhere empty:hidden">
      {[...obstacles, ...warnings].map((result, index) => (
        <p key={index} className={index < obstacles.length ? "text-danger" : "text-warning"}>
          <CheckSentence result={result} />
        </p>
      ))}
      {cautions.map((caution, index) => (
        <p key={index} className="text-warning">
          <span className="mr-1 font-medium">{t(`instructionFields.${caution.field}`)}</span>
          <CheckSentence result={caution} />
        </p>
      ))}
      {untried.map((result, index) => (
        <p key={index} className="text-muted">
          <CheckSentence result={result} />
        </p>
      ))}
      {takenBy && <p className="text-warning">{t("batch.takenBy", { name: takenBy })}</p>}
    </div>
  );
}

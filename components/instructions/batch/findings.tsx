import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckSentence } from "@/components/instructions/check-list";
import type { BatchRow } from "@/lib/domain/instructions/batch";

/** All that keeps a row from being plain, in words. */
export function Findings({ row: { obstacles, warnings, takenBy } }: { row: BatchRow }): ReactNode {
  const t = useTranslations("desk.batch");
  return (
    <div className="space-y-0.5 text-xs wrap-anywhere">
      {[...obstacles, ...warnings].map((result, index) => (
        <p key={index} className={index < obstacles.length ? "text-danger" : "text-warning"}>
          <CheckSentence result={result} />
        </p>
      ))}
      {takenBy && <p className="text-warning">{t("takenBy", { name: takenBy })}</p>}
    </div>
  );
}

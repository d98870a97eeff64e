import clsx from "clsx";
import { CircleCheck, CircleDashed, CircleX, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useCodedText } from "@/components/kit/api/use-problem-text";
import { TextLink } from "@/components/kit/ui";
import { revealed } from "@/components/kit/ui/revealed";
import { isUnchecked } from "@/lib/domain/instructions/checks/unchecked";
import type { CheckResult, Outcome } from "@/lib/domain/platform/check-result";

const LOOKS = {
  failure: { Icon: CircleX, icon: "text-danger", row: "bg-danger-soft" },
  warning: { Icon: TriangleAlert, icon: "text-warning", row: "bg-warning-soft" },
  unchecked: { Icon: CircleDashed, icon: "text-muted", row: "" },
  pass: { Icon: CircleCheck, icon: "text-success", row: "" },
};
type Look = Outcome | "unchecked";
const WORST_FIRST: Look[] = ["failure", "warning", "unchecked", "pass"];

const lookOf = (result: CheckResult): Look => (isUnchecked(result) ? "unchecked" : result.outcome);

interface Group {
  check: string;
  outcome: Look;
  results: CheckResult[];
}

/** One group for each check, those that need attention on top. */
function grouped(checks: CheckResult[]): Group[] {
  return [...new Set(checks.map(({ check }) => check))]
    .map((check) => {
      const results = checks.filter((result) => result.check === check);
      const outcome = WORST_FIRST.find((worst) => results.some((result) => lookOf(result) === worst)) ?? "pass";
      return { check, outcome, results };
    })
    .sort((a, b) => WORST_FIRST.indexOf(a.outcome) - WORST_FIRST.indexOf(b.outcome));
}

export function CheckSentence({
  result,
}: {
  result: Pick<CheckResult, "code" | "evidence" | "instructionId">;
}): ReactNode {
  const t = useTranslations("instructionDetail");
  const text = useCodedText();
  return (
    <>
      {revealed(text(["checks", "refusals", "fields"], result.code, result.evidence))}{" "}
      {result.instructionId && (
        <TextLink href={`/instructions/${result.instructionId}`} target="_blank" className="whitespace-nowrap">
          {t("openOther")}
        </TextLink>
      )}
    </>
  );
}

/** Each check with its evidence and clause. `compact` leaves out the evidence of those that pass. */
export function CheckList({ checks, compact }: { checks: CheckResult[]; compact?: boolean }): ReactNode {
  const t = useTranslations();
  const text = useCodedText();
  return (
    <ul className={compact ? "space-y-1" : "divide-y"}>
      {grouped(checks).map(({ check, outcome, results }) => {
        const { Icon, icon, row } = LOOKS[outcome];
        const brief = compact && outcome === "pass";
        return (
          <li
            key={check}
            className={clsx("flex gap-2", row, compact ? ["rounded px-2", !brief && "py-1.5"] : "px-4 py-1.5")}
          >
            <Icon role="img" aria-label={t(`checkOutcomes.${outcome}`)} className={clsx("mt-0.5", icon)} />
            <div className="min-w-0 flex-1">
              <div className="flex justify-between gap-2">
                <span className="font-medium">{text(["checkNames"], check)}</span>
                {results[0]?.clause && (
                  <span className="text-xs text-muted">
                    {t("instructionDetail.clause", { clause: results[0].clause })}
                  </span>
                )}
              </div>
              {!brief &&
                results.map((result, index) => (
                  <p
                    key={index}
                    className={clsx(
                      "text-xs wrap-anywhere",
                      index > 0 && outcome !== "pass" && "mt-1",
                      result.outcome === "pass" && "text-muted",
                    )}
                  >
                    <CheckSentence result={result} />
                  </p>
                ))}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

import type { ReactNode } from "react";
import { useWords } from "@/components/agreements/terms/use-words";
import { Sub, TableCard } from "@/components/kit/ui";
import { describeLimit } from "@/lib/domain/agreements/limits/describe-limit";
import type { Limit } from "@/lib/domain/agreements/limits/limit";
import { smallPrintOf } from "./compare-limits";

export function LimitSentence({ limit }: { limit: Limit }): ReactNode {
  const { say } = useWords();
  return (
    <div className="min-w-0 wrap-anywhere">
      {describeLimit(limit, say)}
      <Sub>{smallPrintOf(limit, say).join(" · ")}</Sub>
    </div>
  );
}

export function useLimitCount(limits: Limit[]): string {
  const manual = limits.filter(({ kind }) => kind === "manual").length;
  return useWords().say("limitEditor.count", { count: limits.length, manual });
}

export function LimitsInWords({ limits }: { limits: Limit[] }): ReactNode {
  const [{ say }, count] = [useWords(), useLimitCount(limits)];
  if (limits.length === 0) return null;
  return (
    <TableCard
      title={say("limitEditor.title")}
      description={count}
      rows={limits}
      columns={[
        { header: say("limitEditor.limit"), cell: (limit) => <LimitSentence limit={limit} /> },
        {
          header: say("terms.clause"),
          className: "w-36 text-muted",
          cell: ({ clause }) => <span lang="zh-CN">{clause || "—"}</span>,
        },
      ]}
    />
  );
}

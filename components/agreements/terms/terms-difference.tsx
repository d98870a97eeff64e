"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ByFunds } from "@/components/kit/proposals/by-funds";
import { Alert } from "@/components/kit/ui";
import { type Difference, DifferenceTable } from "@/components/kit/ui/difference-table";
import { type SignedTerms, supervisionOf } from "@/lib/domain/agreements/terms/terms";
import type { TermsBeforeAndAfter } from "@/lib/server/agreements/terms/terms-of-funds";
import { compareTerms } from "./compare-terms";
import type { Words } from "./describe-terms";
import { useWords } from "./use-words";

interface Compared {
  rows: Difference[];
  limitsLost: number;
  limitsLeft: number;
}

function compared(before: SignedTerms, after: SignedTerms, words: Words): Compared {
  const left = new Set(supervisionOf(after).limits.map(({ id }) => id));
  const limitsLost = supervisionOf(before).limits.filter(({ id }) => !left.has(id)).length;
  return { rows: compareTerms(before, after, words), limitsLost, limitsLeft: limitsLost && left.size };
}

/** A program that knows nothing of limits sends terms without them, so their loss is said before all else. */
function Differences({ rows, limitsLost, limitsLeft }: Compared): ReactNode {
  const t = useTranslations("limitEditor.lost");
  return (
    <>
      {limitsLost > 0 && (
        <Alert
          tone={limitsLeft > 0 ? "warning" : "danger"}
          title={t(limitsLeft > 0 ? "some" : "all", { count: limitsLost })}
          className="m-2"
        >
          {limitsLeft === 0 && t("allHint")}
        </Alert>
      )}
      <DifferenceTable rows={rows} />
    </>
  );
}

export function TermsDifference({ before, after }: { before: SignedTerms; after: SignedTerms }): ReactNode {
  return <Differences {...compared(before, after, useWords())} />;
}

/** Each fund's difference from its own terms, once for all the funds in which it is the same. */
export function TermsDifferences({ changes }: { changes: TermsBeforeAndAfter[] }): ReactNode {
  const words = useWords();
  const items = changes.map(({ fundCode, before, after }) => ({ fundCode, shown: compared(before, after, words) }));
  return <ByFunds items={items} render={(shown) => <Differences {...shown} />} />;
}

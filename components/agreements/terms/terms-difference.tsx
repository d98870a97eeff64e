"use client";

import type { ReactNode } from "react";
import { ByFunds } from "@/components/kit/proposals/by-funds";
import { DifferenceTable } from "@/components/kit/ui/difference-table";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { TermsBeforeAndAfter } from "@/lib/server/agreements/terms/terms-of-funds";
import { compareTerms } from "./compare-terms";
import { useWords } from "./use-words";

export function TermsDifference({ before, after }: { before: SignedTerms; after: SignedTerms }): ReactNode {
  return <DifferenceTable rows={compareTerms(before, after, useWords())} />;
}

/** Each fund's difference from its own terms, once for all the funds in which it is the same. */
export function TermsDifferences({ changes }: { changes: TermsBeforeAndAfter[] }): ReactNode {
  const words = useWords();
  const compared = changes.map(({ fundCode, before, after }) => ({
    fundCode,
    shown: compareTerms(before, after, words),
  }));
  return <ByFunds items={compared} render={(rows) => <DifferenceTable rows={rows} />} />;
}

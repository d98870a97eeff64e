"use client";

import type { ReactNode } from "react";
import { ByFunds } from "@/components/kit/proposals/by-funds";
import { DifferenceTable } from "@/components/kit/ui/difference-table";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import type { TermsBeforeAndAfter } from "@/lib/server/agreements/terms/terms-of-funds";
import { compareWithLimits, type Comparison } from "./compare-terms";
import { LimitDifferences, LimitsLost } from "./limits/limit-differences";
import { useWords } from "./use-words";

function Differences({ terms, limits, noneLeft }: Comparison): ReactNode {
  return (
    <>
      <LimitsLost rows={limits} noneLeft={noneLeft} />
      {(terms.length > 0 || limits.length === 0) && <DifferenceTable rows={terms} />}
      {limits.length > 0 && <LimitDifferences rows={limits} />}
    </>
  );
}

export function TermsDifference({ before, after }: { before: SignedTerms; after: SignedTerms }): ReactNode {
  return <Differences {...compareWithLimits(before, after, useWords())} />;
}

/** Each fund's difference from its own terms, once for all the funds in which it is the same. */
export function TermsDifferences({ changes }: { changes: TermsBeforeAndAfter[] }): ReactNode {
  const words = useWords();
  const compared = changes.map(({ fundCode, before, after }) => ({
    fundCode,
    ...compareWithLimits(before, after, words),
  }));
  const terms = compared.flatMap(({ fundCode, terms: shown, limits }) =>
    shown.length > 0 || limits.length === 0 ? { fundCode, shown } : [],
  );
  const limits = compared.flatMap(({ fundCode, limits: rows, noneLeft }) =>
    rows.length > 0 ? { fundCode, shown: { terms: [], limits: rows, noneLeft } } : [],
  );
  // Apart, or a fund's own effective date would repeat all the limits that it shares with others.
  return (
    <>
      <ByFunds items={terms} render={(rows) => <DifferenceTable rows={rows} />} />
      <ByFunds items={limits} render={(shown) => <Differences {...shown} />} />
    </>
  );
}

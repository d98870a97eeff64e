"use client";

import type { ReactNode } from "react";
import { DifferenceTable } from "@/components/kit/ui/difference-table";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import { compareTerms } from "./compare-terms";
import { useWords } from "./use-words";

export function TermsDifference({ before, after }: { before: SignedTerms; after: SignedTerms }): ReactNode {
  return <DifferenceTable rows={compareTerms(before, after, useWords())} />;
}

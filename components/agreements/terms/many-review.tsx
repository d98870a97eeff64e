"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useProblemText } from "@/components/kit/api/use-problem-text";
import {
  type FundDraft,
  type LeftOut,
  LeftOutFunds,
  ProposeManyDialog,
} from "@/components/kit/proposals/propose-many-dialog";
import { termsChangeOf } from "@/lib/domain/agreements/terms/change";
import type { SignedTerms } from "@/lib/domain/agreements/terms/terms";
import { attempt, type Refusal, refusal } from "@/lib/domain/platform/refusal";
import type { FundTerms, TermsBeforeAndAfter } from "@/lib/server/agreements/terms/terms-of-funds";
import { compareWithLimits } from "./compare-terms";
import { TermsDifferences } from "./terms-difference";
import { useWords } from "./use-words";

/** With the id that a change to it will have, so that sending it twice makes one. */
export type ChangingFund = FundTerms & { changeId: string };
type PlannedDraft = FundDraft & TermsBeforeAndAfter & Pick<FundTerms, "isOneSided">;
export type Planned = { grounds: string; drafts: PlannedDraft[]; leftOut: LeftOut[] };

type Plan = (chosen: { fundCodes: string[]; grounds: string }, termsOf: (fund: ChangingFund) => SignedTerms) => Planned;

/** Makes each chosen fund's own proposal, and says why any is left out. */
export function usePlan(installation: string, funds: ChangingFund[]): Plan {
  const [words, textOf] = [useWords(), useProblemText()];
  return ({ fundCodes, grounds }, termsOf) => {
    const drafts: Planned["drafts"] = [];
    const refused: { fundCode: string; refusal: Refusal }[] = [];
    for (const fund of funds.filter(({ code }) => fundCodes.includes(code))) {
      const { code: fundCode, changeId: id, version, terms: before, awaits } = fund;
      const made = attempt(() => {
        const draft = { id, baseVersion: version, grounds, terms: termsOf(fund) };
        const content = termsChangeOf(draft, installation, fundCode);
        if (awaits) throw refusal("TERMS_CHANGE_AWAITING");
        const { terms, limits } = compareWithLimits(before, content.terms, words);
        if (terms.length + limits.length === 0) throw refusal("TERMS_ALREADY_SO");
        const body = { ...draft, grounds: content.grounds, terms: content.terms };
        return { fundCode, body, content, before, after: content.terms, isOneSided: fund.isOneSided };
      });
      if (made.ok) drafts.push(made.value);
      else refused.push({ fundCode, refusal: made.refusal });
    }
    // What no fund can take is a fault in the form, and is shown beside its field.
    const [fault] = refused.filter((one) => one.refusal.code === "INVALID");
    if (fault && drafts.length === 0) throw fault.refusal;
    const leftOut = refused.map(({ fundCode, refusal: { code, details } }) => ({
      fundCode,
      why: textOf(details.fields?.[0] ?? { code }),
    }));
    return { grounds, drafts, leftOut };
  };
}

export function ManyReview({ planned, onClose }: { planned: Planned; onClose: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <ProposeManyDialog
      path="/terms-changes/batch"
      action="terms.propose"
      title={`${t("termsChanges.title")} · ${planned.grounds}`}
      drafts={planned.drafts}
      isAlone={planned.drafts.every(({ isOneSided }) => isOneSided)}
      href="/proposals"
      onClose={onClose}
    >
      <LeftOutFunds tone="warning" title={t("proposals.many.leftOut")} funds={planned.leftOut} />
      <TermsDifferences changes={planned.drafts} />
    </ProposeManyDialog>
  );
}

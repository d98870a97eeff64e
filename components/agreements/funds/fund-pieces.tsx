import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Badge, Code, DescriptionList } from "@/components/kit/ui";
import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import type { FundStatus } from "@/lib/server/agreements/funds/fund";
import type { FundDetail } from "@/lib/server/agreements/funds/get-fund";

const TONES = { proposed: "warning", open: "success", declined: "neutral" } as const;

export function FundBadge({ status }: { status: FundStatus }): ReactNode {
  const t = useTranslations("funds.status");
  return (
    <Badge tone={TONES[status]} dot>
      {t(status)}
    </Badge>
  );
}

export function AccountList({
  accounts,
}: {
  accounts: (FundDetail["accounts"][number] & { openingBalance?: string })[];
}): ReactNode {
  const t = useTranslations();
  return accounts.map(({ currency, name, number, bankName, openingBalance }) => (
    <div key={currency} className="not-first:border-t not-first:pt-3">
      <DescriptionList
        items={[
          { label: t("common.currency"), value: t(`currencies.${currency}`) },
          { label: t("funds.accountName"), value: name },
          { label: t("funds.accountNumber"), value: <Code>{number}</Code> },
          { label: t("funds.bankName"), value: bankName },
          openingBalance !== undefined && {
            label: t("funds.openingBalance"),
            value: <Amount value={openingBalance} currency={currency} />,
          },
        ]}
      />
    </div>
  ));
}

export function ProposalSummary({ proposal }: { proposal: FundProposal }): ReactNode {
  return (
    <div className="space-y-3">
      <p className="font-semibold">
        {proposal.code} {proposal.name}
      </p>
      <AccountList accounts={proposal.accounts} />
    </div>
  );
}

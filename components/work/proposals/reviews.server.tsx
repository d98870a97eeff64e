import type { ReactNode } from "react";
import { getTranslations } from "next-intl/server";
import { PlanSummary } from "@/components/accounting/settlement/plan-summary";
import { FundBatch } from "@/components/agreements/funds/fund-batch";
import { AccountList, ProposedAgreement } from "@/components/agreements/funds/fund-pieces";
import { JoinSummary } from "@/components/agreements/joining/join-summary";
import { ListChangeSummaries, ListChangeSummary } from "@/components/agreements/lists/change-table";
import { MatterSummaries } from "@/components/agreements/matters/matter-summary";
import { NoticeDifferences } from "@/components/agreements/notices/notice-changes.server";
import { NoticeSummary } from "@/components/agreements/notices/notice-decisions";
import { NoticeDocument } from "@/components/agreements/notices/notice-document";
import { LeaversAlert } from "@/components/agreements/notices/person-marks";
import { TermsDifference, TermsDifferences } from "@/components/agreements/terms/terms-difference";
import { TermsInWords } from "@/components/agreements/terms/terms-in-words";
import { AccountChangeSummary } from "@/components/cash/accounts/change-summary";
import { BalanceAccounts, BalanceAlert } from "@/components/cash/balance-confirmations/balance-pieces";
import { BookingSummary } from "@/components/cash/booking-summary";
import { CorrectionSummary } from "@/components/cash/pending-corrections";
import { LayoutSummary } from "@/components/exchange/bank-copies/layout-summary";
import { ChangeSummary } from "@/components/identity/sso/settings-summary";
import { CheckList } from "@/components/instructions/check-list";
import { Alert, Link } from "@/components/kit/ui";
import type { PlanContent } from "@/lib/domain/accounting/settlement/dividend";
import type { FundProposal } from "@/lib/domain/agreements/fund-proposal";
import type { JoinContent } from "@/lib/domain/agreements/joining";
import type { ChangeContent } from "@/lib/domain/agreements/lists/change";
import type { MatterContent } from "@/lib/domain/agreements/matters/matter";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { TermsChangeContent } from "@/lib/domain/agreements/terms/change";
import type { AccountChangeContent } from "@/lib/domain/cash/account-change";
import { balancePath } from "@/lib/domain/cash/balance-confirmation";
import type { BookingContent } from "@/lib/domain/cash/booking";
import type { CorrectionContent } from "@/lib/domain/cash/correction";
import type { LayoutContent } from "@/lib/domain/exchange/bank-layout";
import type { SsoContent } from "@/lib/domain/identity/sso";
import type { Actor } from "@/lib/domain/platform/actor";
import { getPlan } from "@/lib/server/accounting/dividends/list-plans";
import { listChangesNamed } from "@/lib/server/agreements/lists/list-changes";
import { kindNamed } from "@/lib/server/agreements/matters/kind";
import { loadChangedPeople } from "@/lib/server/agreements/notices/load-changed-people";
import { listTermsVersions } from "@/lib/server/agreements/terms/list-versions";
import { withBaseTerms } from "@/lib/server/agreements/terms/terms-of-funds";
import { findAccountLabel } from "@/lib/server/cash/accounts/list-accounts";
import { getBalance } from "@/lib/server/cash/balance-confirmations/list-balances";
import { getSso } from "@/lib/server/identity/sso/get-sso";
import { findFund } from "@/lib/server/platform/access/funds";
import type { PendingProposal } from "@/lib/server/platform/proposals/list-pending";
import { listOutgoing } from "@/lib/server/platform/proposals/outgoing";

interface ReviewProps<Content = never> {
  actor: Actor;
  id: string;
  content: Content;
}

async function Folded({ children }: { children: ReactNode }): Promise<ReactNode> {
  const t = await getTranslations("proposals");
  return (
    <details className="space-y-3">
      <summary className="link w-fit cursor-pointer">{t("whole")}</summary>
      {children}
    </details>
  );
}

function MatterReview({ contents }: { contents: MatterContent[] }): ReactNode {
  return <MatterSummaries definition={kindNamed(contents[0]?.kind ?? "").definition} contents={contents} />;
}

/** What a second person must see of each kind before signing it. */
const REVIEWS: Record<string, (props: ReviewProps) => ReactNode | Promise<ReactNode>> = {
  fund: ({ content }: ReviewProps<FundProposal>) => (
    <>
      <ProposedAgreement proposal={content} />
      <AccountList accounts={content.accounts} />
      <Folded>
        <TermsInWords terms={content.terms} />
      </Folded>
    </>
  ),
  async terms({ actor, content }: ReviewProps<TermsChangeContent>) {
    const versions = await listTermsVersions(actor, (await findFund(actor, content.fundCode)).id);
    const base = versions.find(({ version }) => version === content.baseVersion);
    return base && <TermsDifference before={base.terms} after={content.terms} />;
  },
  async notice({ actor, content }: ReviewProps<NoticeContent>) {
    const changed = await loadChangedPeople(actor, content);
    return (
      <>
        <LeaversAlert content={content} changed={changed} />
        <NoticeSummary content={content} />
        <NoticeDifferences actor={actor} content={content} />
        <Folded>
          <NoticeDocument content={content} changed={changed} />
        </Folded>
      </>
    );
  },
  async list({ actor, id, content }: ReviewProps<ChangeContent>) {
    const [t, items] = await Promise.all([getTranslations("lists"), listChangesNamed(actor, [id])]);
    return (
      <>
        {items.map((change) => (
          <ListChangeSummary key={id} change={change} />
        ))}
        {content.add.some(({ account }) => account) && <Alert tone="warning">{t("confirmHint")}</Alert>}
      </>
    );
  },
  join: ({ content }: ReviewProps<JoinContent>) => <JoinSummary contents={[content]} />,
  matter: ({ content }: ReviewProps<MatterContent>) => <MatterReview contents={[content]} />,
  layout: ({ content }: ReviewProps<LayoutContent>) => <LayoutSummary layout={content} />,
  account: ({ content }: ReviewProps<AccountChangeContent>) => <AccountChangeSummary content={content} />,
  async balance({ actor, id }) {
    const balance = await getBalance(actor, id);
    return (
      <>
        <Link href={balancePath(id)} className="link block w-fit font-medium">
          {balance.content.fundName} {balance.content.fundCode}
        </Link>
        <BalanceAlert balance={balance} />
        <BalanceAccounts balance={balance} />
      </>
    );
  },
  booking: async ({ actor, content }: ReviewProps<BookingContent>) => (
    <BookingSummary content={content} account={await findAccountLabel(actor, content)} />
  ),
  correction: async ({ actor, content }: ReviewProps<CorrectionContent>) => (
    <CorrectionSummary content={content} account={await findAccountLabel(actor, content)} />
  ),
  dividend: async ({ actor, id, content }: ReviewProps<PlanContent>) => (
    <>
      <PlanSummary content={content} />
      <CheckList checks={(await getPlan(actor, id)).checks} />
    </>
  ),
  sso: async ({ actor, content }: ReviewProps<SsoContent>) => (
    <ChangeSummary settings={content.settings} now={await getSso(actor)} />
  ),
  outgoing: async ({ actor, id }) =>
    (await listOutgoing(actor, id)).map((held) => (
      <Review key={id} actor={actor} kind={held.kind} id={held.proposalId} content={held.content} />
    )),
  "second-admin": async () => (
    <Alert tone="warning">{(await getTranslations("proposals.secondAdmin"))("waiveHint")}</Alert>
  ),
};

/** A kind with no review of its own shows its content as it is signed. */
export function Review({ kind, ...props }: ReviewProps<unknown> & { kind: string }): ReactNode {
  const Own = REVIEWS[kind];
  return Own ? (
    <Own {...(props as ReviewProps)} />
  ) : (
    <pre className="font-mono text-xs wrap-anywhere whitespace-pre-wrap">{JSON.stringify(props.content, null, 2)}</pre>
  );
}

type GroupProps = { actor: Actor; proposals: PendingProposal[] };

/** The same for one change in many funds, for the kinds that have groups. */
const GROUP_REVIEWS: Record<string, (props: GroupProps) => ReactNode | Promise<ReactNode>> = {
  fund: ({ proposals }) => <FundBatch funds={proposals.map(({ content }) => content as FundProposal)} />,
  async terms({ actor, proposals }) {
    const contents = proposals.map(({ content }) => content as TermsChangeContent);
    return <TermsDifferences changes={await withBaseTerms(actor, contents)} />;
  },
  join: async ({ proposals }) => <JoinSummary contents={proposals.map(({ content }) => content as JoinContent)} />,
  matter: ({ proposals }) => <MatterReview contents={proposals.map(({ content }) => content as MatterContent)} />,
  async list({ actor, proposals }) {
    const ids = proposals.map(({ id }) => id);
    return <ListChangeSummaries changes={await listChangesNamed(actor, ids)} />;
  },
};

export function GroupReview({ actor, proposals }: GroupProps): ReactNode {
  const [first, second] = proposals;
  const Own = first && second && GROUP_REVIEWS[first.becomes ?? first.kind];
  if (Own) return <Own actor={actor} proposals={proposals} />;
  return proposals.map((proposal) => <Review key={proposal.id} actor={actor} {...proposal} />);
}

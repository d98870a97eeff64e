import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/kit/api";
import { Badge, EmptyState, LinkButton, Moment, Pager, TableCard } from "@/components/kit/ui";
import type { Paged } from "@/lib/domain/platform/paged";
import type { TokenView } from "@/lib/server/identity/tokens/list-tokens";

interface TokenListProps {
  page: Paged<TokenView>;
  whose: "own" | "organisation";
  action?: ReactNode;
}

export function TokenList({ page, whose, action }: TokenListProps): ReactNode {
  const t = useTranslations("tokens");
  const common = useTranslations("common");
  const format = useFormatter();
  const actions = (
    <>
      <LinkButton size="sm" href="/api-reference">
        {t("reference")}
      </LinkButton>
      {action}
    </>
  );
  return (
    <>
      <TableCard
        title={t("title")}
        description={t(`descriptions.${whose}`)}
        actions={actions}
        rows={page.items}
        empty={<EmptyState title={t("empty")} description={t("emptyHint")} />}
        columns={[
          whose === "organisation" && { header: common("person"), cell: ({ owner }) => owner },
          {
            header: common("name"),
            cell: ({ name }) => name,
            sub: ({ scopes }) =>
              format.list(
                scopes.map((scope) => t(`scopes.${scope}`)),
                { style: "narrow" },
              ),
          },
          { header: t("createdAt"), cell: ({ createdAt }) => <Moment value={createdAt} /> },
          {
            header: t("expiresAt"),
            cell: ({ expiresAt }) => (expiresAt ? <Moment value={expiresAt} /> : t("never")),
          },
          {
            header: common("status"),
            cell: ({ status }) => (
              <Badge tone={status === "live" ? "success" : "neutral"}>{t(`statuses.${status}`)}</Badge>
            ),
          },
          {
            header: common("actions"),
            numeric: true,
            cell: ({ id, name, status }) =>
              status === "live" && (
                <ActionButton
                  size="sm"
                  variant="danger"
                  path={`/tokens/${id}/revoke`}
                  label={t("revoke")}
                  confirm={t("confirmRevoke", { name })}
                />
              ),
          },
        ]}
      />
      <Pager next={page.nextCursor} />
    </>
  );
}

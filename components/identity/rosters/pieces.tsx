import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Amount, Badge, type Tone } from "@/components/kit/ui";
import type { Grant, PersonStatus } from "@/lib/domain/identity/roster";

const TONES: Record<PersonStatus, Tone> = { invited: "warning", active: "success", disabled: "neutral" };

export function PersonBadge({ status }: { status: PersonStatus }): ReactNode {
  const t = useTranslations("roster.statuses");
  return (
    <Badge tone={TONES[status]} dot>
      {t(status)}
    </Badge>
  );
}

/** Roles and, where there are any, the caps beneath them. */
export function GrantInWords({ grant: { roles, caps } }: { grant: Grant }): ReactNode {
  const t = useTranslations();
  if (roles.length === 0) return <span className="text-muted">{t("roster.noRole")}</span>;
  const limits = Object.entries(caps ?? {});
  return (
    <span className="inline-block align-top">
      {roles.map((role) => t(`roles.${role}`)).join(" · ")}
      {caps && (
        <span className="flex flex-wrap gap-x-2 text-xs text-muted">
          {t(limits.length > 0 ? "roster.caps" : "roster.noCurrency")}
          {limits.map(([currency, cap]) =>
            cap === null ? (
              <span key={currency}>{t("roster.uncappedIn", { currency })}</span>
            ) : (
              <Amount key={currency} value={cap} currency={currency} showCurrency />
            ),
          )}
        </span>
      )}
    </span>
  );
}

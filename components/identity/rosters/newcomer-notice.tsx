import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert, LinkButton } from "@/components/kit/ui";

/** All that the home page has to say to someone without a role. */
export function NewcomerNotice(): ReactNode {
  const t = useTranslations();
  const action = (
    <LinkButton size="sm" href="/account/key">
      {t("keys.title")}
    </LinkButton>
  );
  return <Alert action={action}>{t("roster.newcomer")}</Alert>;
}

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { BadFilter, type Filter, FilterBar, LinkButton, Page, Tabs } from "@/components/kit/ui";

interface FeesPageProps {
  /** Where the person asking enters valuations, if they may. */
  enterHref: string | false;
  description?: string;
  filters?: Filter[];
  /** Beside the filters. */
  tools?: ReactNode;
  /** Nothing, where the address's filters could not be read. */
  children: ReactNode;
}

/** The frame that the lists share. */
export function FeesPage({ enterHref, description, filters = [], tools, children }: FeesPageProps): ReactNode {
  const t = useTranslations();
  const enter = enterHref && (
    <LinkButton href={enterHref} variant="primary" icon={<Plus />}>
      {t("valuation.enter")}
    </LinkButton>
  );
  const tabs = [
    { href: "/fees", label: t("fees.list") },
    { href: "/fees/figures", label: t("feeMonths.figures.title") },
    { href: "/fees/valuations", label: t("valuation.byDay") },
    { href: "/fees/valuations/open", label: t("valuation.open") },
  ];
  return (
    <Page title={t("nav.fees")} description={description ?? t("fees.description")} actions={enter}>
      <Tabs label={t("nav.fees")} tabs={tabs} />
      <FilterBar filters={[...filters, { name: "fund", label: t("common.fund"), type: "search" }]}>{tools}</FilterBar>
      {children ?? <BadFilter />}
    </Page>
  );
}

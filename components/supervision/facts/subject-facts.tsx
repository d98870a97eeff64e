import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Column, Moment, Page, TableCard } from "@/components/kit/ui";
import type { FactName } from "@/lib/domain/agreements/limits/vocabulary";
import type { StatementView, SubjectView } from "@/lib/server/supervision/facts/list-facts";
import { FactDialog } from "./fact-dialog";
import { FactText } from "./fact-values";

interface SubjectFactsProps {
  view: SubjectView;
  /** A fact whose form opens at once. */
  wanted?: FactName;
  /** The day from which a statement holds unless another is typed. Absent for someone who only reads. */
  from?: string;
}

export function SubjectFacts({ view, wanted, from }: SubjectFactsProps): ReactNode {
  const t = useTranslations();
  const { subject, fundCode, name, inForce, history } = view;
  const about = from && { subject, fundCode, from };
  // A change dated before the value that it replaces would be overtaken by it.
  const notBefore = (date: string): string => (from && from > date ? from : date);
  const columns: Column<StatementView>[] = [
    { header: t("facts.fact"), cell: ({ fact }) => t(`limits.facts.${fact}`) },
    { header: t("facts.value"), cell: ({ fact, value }) => <FactText fact={fact} value={value} /> },
    { header: t("facts.effectiveFrom"), cell: (row) => row.effectiveFrom, nowrap: true },
    { header: t("facts.source"), cell: (row) => row.source },
    { header: t("facts.enteredBy"), cell: (row) => row.enteredBy, sub: (row) => <Moment value={row.enteredAt} /> },
  ];
  const actions: Column<StatementView> = {
    header: t("common.actions"),
    cell: ({ fact, value, effectiveFrom }) =>
      about && (
        <span className="flex gap-2">
          <FactDialog
            {...about}
            from={notBefore(effectiveFrom)}
            fact={fact}
            value={value}
            size="sm"
            label={t("common.edit")}
          />
          <FactDialog
            {...about}
            from={notBefore(effectiveFrom)}
            fact={fact}
            withdraws
            size="sm"
            label={t("facts.withdraw")}
          />
        </span>
      ),
  };
  const known = inForce.find(({ fact }) => fact === wanted);
  // Once it has been supplied, the button is for any fact again.
  const asked = known && known.effectiveFrom <= (from ?? "") ? undefined : wanted;
  return (
    <Page
      title={[subject, name].filter(Boolean).join(" ")}
      back={{ href: "/facts", label: t("facts.title") }}
      actions={
        about && (
          <FactDialog
            key={asked}
            {...{ ...about, fact: asked, value: asked && known?.value, startsOpen: Boolean(asked) }}
            {...{ variant: "primary", icon: <Plus />, label: t("facts.add") }}
          />
        )
      }
    >
      <TableCard
        title={t("facts.inForce")}
        rows={inForce}
        rowKey={({ fact }) => fact}
        columns={[...columns, Boolean(about) && actions]}
        empty={t("facts.noneOfSubject")}
      />
      {history.length > inForce.length && <TableCard title={t("facts.history")} rows={history} columns={columns} />}
    </Page>
  );
}

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Tabs } from "@/components/kit/ui";
import { LIST_KINDS, type ListKind } from "@/lib/domain/agreements/lists/entry";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";

export const kindsFor = (actor: Actor): ListKind[] =>
  LIST_KINDS.filter((kind) => kind !== "PAYEE" || hasRole(actor, "manager"));

/** The chosen fund is kept from tab to tab. */
export function ListTabs({
  actor,
  current,
  fund,
}: {
  actor: Actor;
  current: ListKind | "shared" | "changes";
  fund?: string;
}): ReactNode {
  const t = useTranslations();
  const kept: Record<string, string> = fund ? { fund } : {};
  const tabs = kindsFor(actor).map((kind) => ({
    href: `/lists?${new URLSearchParams({ kind, ...kept })}`,
    label: t(`lists.kinds.${kind}`),
    active: kind === current,
  }));
  const changes = {
    href: `/lists/changes?${new URLSearchParams(kept)}`,
    label: t("lists.changes"),
    active: current === "changes",
  };
  const shared = hasRole(actor, "manager")
    ? [{ href: "/lists/shared", label: t("sharedLists.title"), active: current === "shared" }]
    : [];
  return <Tabs label={t("nav.lists")} tabs={[...tabs, ...shared, changes]} />;
}

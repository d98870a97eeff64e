import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { KeyLock } from "@/components/kit/signing/key-lock";
import { Badge } from "@/components/kit/ui/badge";
import type { Actor } from "@/lib/domain/platform/actor";
import { AccountMenu } from "./account-menu";
import { LanguageSwitch } from "./language-switch";

/** `children` sit before the key lock: the place for search and the inbox. */
export function TopBar({ actor, children }: { actor: Actor; children?: ReactNode }): ReactNode {
  const t = useTranslations("orgKinds");
  const signs = actor.organisationKind !== "operator" && actor.roles.some((role) => role !== "auditor");
  return (
    <div className="flex h-11 items-center gap-1 border-b bg-surface pr-3 pl-5">
      <p className="mr-auto flex min-w-0 items-center gap-2 pr-3">
        <span className="truncate text-base font-semibold">{actor.organisationName}</span>
        <Badge>{t(actor.organisationKind)}</Badge>
      </p>
      {children}
      {signs && <KeyLock />}
      <LanguageSwitch />
      <AccountMenu name={actor.name} roles={actor.roles} />
    </div>
  );
}

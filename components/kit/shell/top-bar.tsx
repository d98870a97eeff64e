import type { ReactNode } from "react";
import { KeyLock } from "@/components/kit/signing/key-lock";
import type { Actor } from "@/lib/domain/platform/actor";
import { AccountMenu } from "./account-menu";
import { FoldingMenu } from "./folding-menu";
import { LanguageSwitch } from "./language-switch";
import { sectionsOf } from "./navigation";
import { SectionPages } from "./section-links";

/** `children` sit before the key lock: the place for search and the inbox. */
export function TopBar({ actor, children }: { actor: Actor; children?: ReactNode }): ReactNode {
  const sections = sectionsOf(actor);
  const signs = actor.organisationKind !== "operator" && actor.roles.some((role) => role !== "auditor");
  return (
    <div className="flex h-11 items-center border-b bg-surface pr-1 pl-3 lg:gap-1 lg:pr-3 lg:pl-5">
      <div className="mr-auto flex h-full min-w-0 lg:pr-3">
        <FoldingMenu sections={sections} organisation={actor.organisationName} />
        <SectionPages sections={sections} />
      </div>
      {children}
      {signs && <KeyLock />}
      <LanguageSwitch />
      <AccountMenu name={actor.name} roles={actor.roles} />
    </div>
  );
}

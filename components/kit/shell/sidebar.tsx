import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui/link";
import type { Actor } from "@/lib/domain/platform/actor";
import { Brand } from "./brand";
import { sectionsOf } from "./navigation";
import { SidebarLinks } from "./section-links";

export function Sidebar({ actor, embedded }: { actor: Actor; embedded: boolean }): ReactNode {
  const t = useTranslations();
  return (
    <nav
      aria-label={t("shell.navigation")}
      className="sticky top-0 flex h-viewport w-44 shrink-0 flex-col bg-navy text-navy-text max-lg:hidden print:hidden [&_:focus-visible]:-outline-offset-2 [&_:focus-visible]:outline-bronze"
    >
      <Link href="/" className="flex h-11 shrink-0 items-center px-4">
        <Brand />
      </Link>
      <p className="mx-4 border-b border-white/10 pb-2.5 text-xs">
        <span className="block font-medium text-white">{actor.organisationName}</span>
        {t(`orgKinds.${actor.organisationKind}`)}
      </p>
      <div className="flex-1 overflow-y-auto p-2 [scrollbar-width:thin]">
        <SidebarLinks sections={sectionsOf(actor)} />
      </div>
      {embedded && (
        <p className="border-t border-white/10 px-4 py-2 text-[0.6875rem] leading-4 text-navy-text/80">
          {t("shell.embedded")}
        </p>
      )}
    </nav>
  );
}

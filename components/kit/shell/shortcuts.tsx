import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui/link";
import { hasRole, type Actor } from "@/lib/domain/platform/actor";
import { NAVIGATION } from "./navigation";

/** The landing page of someone whose work is setting things up rather than paying. */
export function Shortcuts({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations();
  const entries = NAVIGATION.filter(
    ({ section, roles }) => (section === "agreements" || section === "admin") && hasRole(actor, ...roles),
  );
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-3">
      {entries.map(({ href, label, icon: Icon }) => (
        <li key={href}>
          <Link
            href={href}
            className="flex items-center gap-3 rounded-md border px-3 py-2.5 font-medium transition-colors hover:border-primary"
          >
            <span className="rounded bg-accent-soft p-2 text-accent">
              <Icon />
            </span>
            <span className="flex-1">{t(label)}</span>
            <ChevronRight className="text-line-strong" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui/link";
import type { Actor } from "@/lib/domain/platform/actor";
import { sectionsOf } from "./navigation";
import { SectionIcon } from "./section-icon";

/** The landing page of someone whose work is setting things up rather than paying. */
export function Shortcuts({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations();
  const entries = sectionsOf(actor)
    .filter(({ name }) => name === "basics" || name === "admin")
    .flatMap(({ name, pages }) => pages.filter(({ href }) => href !== "/").map((page) => ({ name, ...page })));
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-3">
      {entries.map(({ href, label, name }) => (
        <li key={href}>
          <Link
            href={href}
            className="flex items-center gap-3 rounded-md border px-3 py-2.5 font-medium transition-colors hover:border-primary"
          >
            <span className="rounded bg-accent-soft p-2 text-accent">
              <SectionIcon name={name} />
            </span>
            <span className="flex-1">{t(label)}</span>
            <ChevronRight className="text-line-strong" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

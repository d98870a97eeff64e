"use client";

import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/kit/ui/link";
import { placeOf, type Section } from "./navigation";
import { SectionIcon } from "./section-icon";

export function SidebarLinks({ sections }: { sections: Section[] }): ReactNode {
  const t = useTranslations("nav.sections");
  const current = placeOf(sections, usePathname()).section;
  return (
    <ul className="space-y-0.5">
      {sections.map(({ name, pages }) => (
        <li key={name}>
          <Link
            href={pages[0]?.href ?? "/"}
            aria-current={name === current?.name ? "true" : undefined}
            className="flex min-h-9 items-center gap-2.5 rounded px-2 text-base hover:bg-white/6 hover:text-white aria-[current]:bg-white/12 aria-[current]:font-medium aria-[current]:text-white aria-[current]:[&_svg]:text-bronze"
          >
            <SectionIcon name={name} />
            {t(name)}
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** The pages of the section that is open. */
export function SectionPages({ sections }: { sections: Section[] }): ReactNode {
  const t = useTranslations();
  const { section, href: current } = placeOf(sections, usePathname());
  if (!section || section.pages.length < 2) return null;
  return (
    <nav
      aria-label={t("shell.sectionPages")}
      className="flex h-full gap-3 overflow-x-auto max-lg:hidden xl:gap-4 2xl:gap-5"
    >
      {section.pages.map(({ href, label }) => (
        <Link
          key={href}
          href={href}
          aria-current={href === current ? "page" : undefined}
          className="flex items-center border-y-2 border-transparent px-0.5 text-base whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-b-primary aria-[current]:font-semibold aria-[current]:text-ink"
        >
          {t(label)}
        </Link>
      ))}
    </nav>
  );
}

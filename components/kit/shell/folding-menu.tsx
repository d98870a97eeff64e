"use client";

import { Menu, X } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Link } from "@/components/kit/ui/link";
import { placeOf, type Section } from "./navigation";
import { SectionIcon } from "./section-icon";

/** What stands in for the sidebar on a narrow screen, with every page one tap away. */
export function FoldingMenu({ sections, organisation }: { sections: Section[]; organisation: string }): ReactNode {
  const t = useTranslations();
  const [open, setOpen] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const { section, href: current } = placeOf(sections, usePathname());

  // The search box and the bell stay in reach above the open menu, which would cover the page that they lead to.
  useEffect(() => {
    if (!open) return;
    const closeIfOutside = ({ target }: Event): void => void (menu.current?.contains(target as Node) || setOpen(false));
    const types = ["pointerdown", "focusin"];
    for (const type of types) document.addEventListener(type, closeIfOutside);
    return () => types.forEach((type) => document.removeEventListener(type, closeIfOutside));
  }, [open]);

  function closeOnEscape({ key }: { key: string }): void {
    if (key !== "Escape") return;
    setOpen(false);
    toggle.current?.focus();
  }

  return (
    <div ref={menu} className="min-w-0 lg:hidden" onKeyDown={closeOnEscape}>
      <button
        ref={toggle}
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="flex h-11 max-w-full items-center gap-2 pr-2 text-base font-semibold"
      >
        {open ? <X className="size-5" /> : <Menu className="size-5" />}
        <span className="sr-only">{t("shell.menu")}</span>
        <span className="truncate">{section && t(`nav.sections.${section.name}`)}</span>
      </button>
      {open && (
        <nav
          aria-label={t("shell.navigation")}
          className="absolute inset-x-0 top-full h-[calc(var(--spacing-viewport)-100%)] overflow-y-auto overscroll-contain bg-navy px-3 pb-6 text-navy-text [&_:focus-visible]:outline-bronze"
        >
          <p className="py-3 font-medium text-white">{organisation}</p>
          {sections.map(({ name, pages }) => (
            <div key={name} className="flex gap-2.5 border-t border-white/10 py-1">
              <span className="pt-3 text-bronze">
                <SectionIcon name={name} />
              </span>
              <ul aria-label={t(`nav.sections.${name}`)} className="flex flex-wrap">
                {pages.map(({ href, label }) => (
                  <li key={href}>
                    <Link
                      href={href}
                      aria-current={href === current ? "page" : undefined}
                      onClick={() => setOpen(false)}
                      className="flex h-10 items-center rounded px-2.5 text-base aria-[current]:bg-white/12 aria-[current]:font-medium aria-[current]:text-white"
                    >
                      {t(label)}
                    </Link>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </nav>
      )}
    </div>
  );
}

"use client";

import { ChevronDown, CircleUserRound, LogOut, Scale } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Menu, MenuItem, MenuSeparator } from "@/components/kit/ui/menu";
import type { Role } from "@/lib/domain/platform/actor";
import { LICENCES_PATH } from "./licences-path";
import { useSignOut } from "./use-sign-out";

export function AccountMenu({ name, roles }: { name: string; roles: Role[] }): ReactNode {
  const t = useTranslations();
  const signOut = useSignOut();
  const trigger = (
    <button type="button" className="flex h-7 items-center gap-1.5 rounded px-2 whitespace-nowrap hover:bg-canvas">
      <CircleUserRound className="text-muted" />
      <span className="max-w-32 truncate font-medium max-sm:sr-only lg:max-xl:sr-only">{name}</span>
      <span className="text-xs text-muted max-2xl:sr-only">{roles.map((role) => t(`roles.${role}`)).join(" · ")}</span>
      <ChevronDown className="text-muted max-sm:hidden" />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem href="/account" icon={<CircleUserRound />}>
        {t("shell.account")}
      </MenuItem>
      <MenuItem href={LICENCES_PATH} icon={<Scale />}>
        {t("shell.licences")}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={<LogOut />} onSelect={signOut}>
        {t("shell.signOut")}
      </MenuItem>
    </Menu>
  );
}

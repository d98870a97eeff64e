"use client";

import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, Menu, MenuItem, MenuSeparator } from "@/components/kit/ui";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import { proposalMessage } from "@/lib/i18n/keys";

/** `kinds` are those that the person may begin. */
export function ExceptionMenu({ kinds }: { kinds: string[] }): ReactNode {
  const t = useTranslations();
  return (
    <Menu trigger={<Button icon={<ChevronDown />}>{t("exceptions.title")}</Button>}>
      {kinds.map((kind) => (
        <MenuItem key={kind} href={newMatterPath(kind)}>
          {t(proposalMessage(kind, "name"))}
        </MenuItem>
      ))}
      {kinds.length > 0 && <MenuSeparator />}
      <MenuItem href="/matters?family=valuation">{t("exceptions.all")}</MenuItem>
    </Menu>
  );
}

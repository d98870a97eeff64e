"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, Menu, MenuItem } from "@/components/kit/ui";
import { newMatterPath } from "@/lib/domain/agreements/matters/matter";
import { proposalMessage } from "@/lib/i18n/keys";

export function BeginMenu({ kinds, fund }: { kinds: string[]; fund?: string }): ReactNode {
  const t = useTranslations();
  const trigger = (
    <Button variant="primary" icon={<Plus />}>
      {t("matters.begin")}
    </Button>
  );
  return (
    kinds.length > 0 && (
      <Menu trigger={trigger}>
        {kinds.map((kind) => (
          <MenuItem key={kind} href={newMatterPath(kind, { fund })}>
            {t(proposalMessage(kind, "name"))}
          </MenuItem>
        ))}
      </Menu>
    )
  );
}

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { KEYS } from "@/components/keyboard/keys";
import { LinkButton } from "@/components/ui";

export function NewInstructionButton(): ReactNode {
  const t = useTranslations("instructionLists");
  return (
    <LinkButton href="/instructions/new" variant="primary" icon={<Plus />} aria-keyshortcuts={KEYS.create}>
      {t("create")}
    </LinkButton>
  );
}

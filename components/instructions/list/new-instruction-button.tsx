import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { KEYS } from "@/components/kit/keyboard/keys";
import { LinkButton } from "@/components/kit/ui";

export function NewInstructionButton(): ReactNode {
  const t = useTranslations("instructionLists");
  return (
    <LinkButton href="/instructions/new" variant="primary" icon={<Plus />} aria-keyshortcuts={KEYS.create}>
      {t("create")}
    </LinkButton>
  );
}

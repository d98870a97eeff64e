"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Input } from "@/components/kit/ui/form";
import { MAX_VIEW_NAME, savedViewHref } from "@/lib/domain/instructions/views";
import type { SavedView } from "@/lib/server/instructions/views/saved-views";

interface SavedViewDialogProps {
  filter: Record<string, string>;
  /** The one to rename. Without it, `filter` is saved as a new one. */
  view?: SavedView;
  onClose: () => void;
}

export function SavedViewDialog({ filter, view, onClose }: SavedViewDialogProps): ReactNode {
  const t = useTranslations("savedViews");
  const saveLabel = useTranslations("common")("save");
  const router = useRouter();
  const name = <Input name="name" label={t("name")} maxLength={MAX_VIEW_NAME} required autoFocus />;
  const shared = { open: true, onOpenChange: onClose, width: "sm", submitLabel: saveLabel } as const;
  return view ? (
    <FormDialog
      {...shared}
      label={t("rename")}
      method="put"
      path={`/views/${view.id}`}
      defaultValues={{ name: view.name }}
    >
      {name}
    </FormDialog>
  ) : (
    <FormDialog<{ name: string }, SavedView>
      {...shared}
      label={t("save")}
      description={t("saveHint")}
      path="/views"
      toBody={(values) => ({ ...values, filter })}
      onDone={(saved) => router.replace(savedViewHref(saved))}
    >
      {name}
    </FormDialog>
  );
}

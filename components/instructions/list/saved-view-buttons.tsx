"use client";

import { BookmarkPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DeleteButton } from "@/components/kit/api/action-button";
import { FormDialog } from "@/components/kit/api/form-dialog";
import { Input } from "@/components/kit/ui/form";
import { MAX_VIEW_NAME, savedViewHref } from "@/lib/domain/instructions/views";
import type { SavedView } from "@/lib/server/instructions/views/saved-views";

/** Saves the filters on screen or, where they are a saved view, renames or deletes that. */
export function SavedViewButtons({ filter, view }: { filter: Record<string, string>; view?: SavedView }): ReactNode {
  const t = useTranslations("savedViews");
  const saveLabel = useTranslations("common")("save");
  const router = useRouter();
  const name = <Input name="name" label={t("name")} maxLength={MAX_VIEW_NAME} required autoFocus />;
  const shared = { size: "sm", width: "sm", submitLabel: saveLabel } as const;
  if (view) {
    const path = `/views/${view.id}`;
    return (
      <>
        <FormDialog {...shared} label={t("rename")} method="put" path={path} defaultValues={{ name: view.name }}>
          {name}
        </FormDialog>
        <DeleteButton path={path} label={t("delete")} confirm={t("confirmDelete", { name: view.name })} />
      </>
    );
  }
  return (
    <FormDialog<{ name: string }, SavedView>
      {...shared}
      label={t("save")}
      description={t("saveHint")}
      icon={<BookmarkPlus />}
      path="/views"
      toBody={(values) => ({ ...values, filter })}
      onDone={(saved) => router.replace(savedViewHref(saved))}
    >
      {name}
    </FormDialog>
  );
}

"use client";

import { BookmarkPlus } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { DeleteButton } from "@/components/kit/api/action-button";
import { Button } from "@/components/kit/ui/button";
import type { SavedView } from "@/lib/server/instructions/views/saved-views";

// The list has no other form, and most visits save no view.
const SavedViewDialog = dynamic(() => import("./saved-view-dialog").then((module) => module.SavedViewDialog));

/** Saves the filters on screen or, where they are a saved view, renames or deletes that. */
export function SavedViewButtons({ filter, view }: { filter: Record<string, string>; view?: SavedView }): ReactNode {
  const t = useTranslations("savedViews");
  const [naming, setNaming] = useState(false);
  return (
    <>
      <Button size="sm" icon={!view && <BookmarkPlus />} onClick={() => setNaming(true)}>
        {t(view ? "rename" : "save")}
      </Button>
      {view && (
        <DeleteButton
          path={`/views/${view.id}`}
          label={t("delete")}
          confirm={t("confirmDelete", { name: view.name })}
        />
      )}
      {naming && <SavedViewDialog filter={filter} view={view} onClose={() => setNaming(false)} />}
    </>
  );
}

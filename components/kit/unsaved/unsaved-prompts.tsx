"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/kit/ui/button";
import { Dialog, DialogFooter } from "@/components/kit/ui/dialog";
import { rememberEntry } from "./browser-exits";
import { type LeaveQuestion, showQuestionsWith } from "./guards";

/** Staying is the main button, so that neither Enter nor Ctrl+Enter pressed out of habit loses anything. */
function LeaveDialog({ leaving, answer }: LeaveQuestion): ReactNode {
  const t = useTranslations("unsaved");
  return (
    <Dialog open width="sm" title={t("title")} onOpenChange={() => answer(false)}>
      <p>{t(`${leaving}.body`)}</p>
      <DialogFooter>
        <Button variant="danger" onClick={() => answer(true)}>
          {t(`${leaving}.leave`)}
        </Button>
        <Button variant="primary" autoFocus onClick={() => answer(false)}>
          {t("stay")}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}

/** Asks the guards' questions. It is outside every page, so it outlives them. */
export function UnsavedPrompts(): ReactNode {
  const [question, setQuestion] = useState<LeaveQuestion | null>(null);
  const [path, query] = [usePathname(), useSearchParams()];
  useEffect(rememberEntry, [path, query]);
  useEffect(() => {
    showQuestionsWith(setQuestion);
    return () => showQuestionsWith(undefined);
  }, []);
  return question && <LeaveDialog {...question} />;
}

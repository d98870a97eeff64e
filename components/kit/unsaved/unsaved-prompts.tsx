"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/kit/ui/button";
import { CopyButton } from "@/components/kit/ui/copy-button";
import { Dialog, DialogFooter } from "@/components/kit/ui/dialog";
import { rememberEntry } from "./browser-exits";
import { type LeaveQuestion, setPrompter, type TypedValue } from "./guards";

/** Staying is the main button, so that neither Enter nor Ctrl+Enter pressed out of habit loses anything. */
function LeaveDialog({ leaving, notes, answer }: LeaveQuestion): ReactNode {
  const t = useTranslations("unsaved");
  return (
    <Dialog open width="sm" title={t("title")} onOpenChange={() => answer(false)}>
      {notes.map((note) => (
        <p key={note} className="font-medium">
          {note}
        </p>
      ))}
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

function VanishedDialog({ typed, onClose }: { typed: TypedValue[]; onClose: () => void }): ReactNode {
  const t = useTranslations();
  return (
    <Dialog open width="sm" title={t("unsaved.overtaken.title")} onOpenChange={onClose}>
      <p>{t("unsaved.vanished", { count: typed.length })}</p>
      {typed.map(({ label, value }, index) => (
        <div key={index} className="flex items-start justify-between gap-3 rounded-md border bg-sunken px-3 py-2">
          <p className="min-w-0 whitespace-pre-wrap wrap-anywhere">
            <span className="block text-xs text-muted">{label}</span>
            {value}
          </p>
          <CopyButton text={value} />
        </div>
      ))}
      <DialogFooter>
        <Button variant="primary" onClick={onClose}>
          {t("unsaved.understood")}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}

/** Asks the guards' questions. It is outside every page, so it outlives them. */
export function UnsavedPrompts(): ReactNode {
  const [question, setQuestion] = useState<LeaveQuestion | null>(null);
  const [vanished, setVanished] = useState<TypedValue[] | null>(null);
  const [path, query] = [usePathname(), useSearchParams()];
  useEffect(rememberEntry, [path, query]);
  useEffect(() => {
    setPrompter({ ask: setQuestion, tellVanished: setVanished });
    return () => setPrompter(undefined);
  }, []);
  return (
    <>
      {vanished && <VanishedDialog typed={vanished} onClose={() => setVanished(null)} />}
      {question && <LeaveDialog {...question} />}
    </>
  );
}

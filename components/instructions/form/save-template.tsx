"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/kit/ui/button";
import type { TemplateSource } from "./save-template-dialog";

const SaveTemplateDialog = dynamic(() => import("./save-template-dialog").then((module) => module.SaveTemplateDialog));

export function SaveTemplate(source: TemplateSource): ReactNode {
  const t = useTranslations("templates");
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="ghost" onClick={() => setOpen(true)}>
        {t("save")}
      </Button>
      {open && <SaveTemplateDialog {...source} onClose={() => setOpen(false)} />}
    </>
  );
}

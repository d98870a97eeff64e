"use client";

import { FolderArchive } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSubmit } from "@/components/kit/api/use-submit";
import { download } from "@/components/kit/files/download-button";
import { type ListFilter, useListQuery } from "@/components/kit/files/use-list-query";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { toast } from "@/components/kit/ui/toast";

/** A package that takes longer than this is said to be on its way. */
const PATIENCE_MS = 2000;

interface PackageButtonProps extends ButtonLook {
  /** The package of the instruction list, unless given. */
  path?: string;
  /** Filters that the page applies beside those in its address, or in their place. */
  filter?: ListFilter;
}

/** Saves the auditor's package of the whole list as it is filtered on screen. */
export function PackageButton({ path = "/exports/package", filter, ...look }: PackageButtonProps): ReactNode {
  const t = useTranslations("auditPackage");
  const query = useListQuery(filter);
  const { submit, pending } = useSubmit();

  async function save(): Promise<void> {
    const timer = setTimeout(() => toast(t("underWay")), PATIENCE_MS);
    await submit(() => download(`${path}?${query}`), {
      refresh: false,
      onProblem: ({ detail }) => toast(detail, "danger"),
    });
    clearTimeout(timer);
  }

  return (
    <Button icon={<FolderArchive />} title={t("holds")} {...look} pending={pending} onClick={() => void save()}>
      {t("download")}
    </Button>
  );
}

"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSubmit } from "@/components/kit/api/use-submit";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { Menu, MenuItem } from "@/components/kit/ui/menu";
import { toast } from "@/components/kit/ui/toast";
import { download } from "./download-button";
import { type ListFilter, useListQuery } from "./use-list-query";

interface ExportButtonProps extends ButtonLook {
  /** An `exportRoute`'s path. */
  path: string;
  /** Filters that the page applies beside those in its address, or in their place. */
  filter?: ListFilter;
}

/** Saves the whole list as it is filtered on screen, whichever page of it is showing. */
export function ExportButton({ path, filter, ...look }: ExportButtonProps): ReactNode {
  const t = useTranslations();
  const query = useListQuery(filter);
  const { submit, pending } = useSubmit();

  function save(format: string): void {
    query.set("format", format);
    void submit(() => download(`${path}?${query}`), {
      refresh: false,
      onProblem: ({ detail }) => toast(detail, "danger"),
    });
  }

  return (
    <Menu
      trigger={
        <Button icon={<Download />} {...look} pending={pending}>
          {t("common.export")}
        </Button>
      }
    >
      {(["xlsx", "csv"] as const).map((format) => (
        <MenuItem key={format} onSelect={() => save(format)}>
          {t(`exports.formats.${format}`)}
        </MenuItem>
      ))}
    </Menu>
  );
}

"use client";

import { Download } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSubmit } from "@/components/kit/api/use-submit";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { Menu, MenuItem } from "@/components/kit/ui/menu";
import { toast } from "@/components/kit/ui/toast";
import { download } from "./download-button";

interface ExportButtonProps extends ButtonLook {
  /** An `exportRoute`'s path. */
  path: string;
  /** Filters that the page applies beside those in its address, or in their place. */
  filter?: Record<string, string | number | undefined>;
}

/** Saves the whole list as it is filtered on screen, whichever page of it is showing. */
export function ExportButton({ path, filter, ...look }: ExportButtonProps): ReactNode {
  const t = useTranslations();
  const address = useSearchParams();
  const { submit, pending } = useSubmit();

  function save(format: string): void {
    const asked = Object.entries({ ...Object.fromEntries(address), ...filter, cursor: undefined, format });
    const query = new URLSearchParams(asked.flatMap(([name, value]) => (value ? [[name, String(value)]] : [])));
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

"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useSubmit } from "@/components/kit/api/use-submit";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { toast } from "@/components/kit/ui/toast";
import { download } from "./download";

export function DownloadButton({
  path,
  children,
  ...look
}: ButtonLook & { path: string; children: ReactNode }): ReactNode {
  const { submit, pending } = useSubmit();
  const save = (): void => void submit(() => download(path), { onProblem: ({ detail }) => toast(detail, "danger") });
  return (
    <Button size="sm" icon={<Download />} {...look} pending={pending} onClick={save}>
      {children}
    </Button>
  );
}

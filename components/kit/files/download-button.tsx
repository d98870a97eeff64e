"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { ApiProblem } from "@/components/kit/api/client";
import { useSubmit } from "@/components/kit/api/use-submit";
import { Button, type ButtonLook } from "@/components/kit/ui/button";
import { toast } from "@/components/kit/ui/toast";

const REVOKE_AFTER_MS = 60_000;

/** Saves what a route gives. Unlike a link, it turns a refusal or a broken transfer into a message, and not into a file. */
export async function download(path: string, method?: "POST"): Promise<void> {
  const lost = (): never => {
    throw new ApiProblem(0, { code: "CONNECTION_LOST" });
  };
  const response = await fetch(`/api/v1${path}`, { method }).catch(lost);
  if (!response.ok) throw new ApiProblem(response.status, await response.json().catch(lost));
  const [, name = ""] = /filename\*=UTF-8''(.+)$/.exec(response.headers.get("Content-Disposition") ?? "") ?? [];
  const href = URL.createObjectURL(await response.blob().catch(lost));
  Object.assign(document.createElement("a"), { href, download: decodeURIComponent(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}

export function DownloadButton({
  path,
  method,
  children,
  ...look
}: ButtonLook & { path: string; method?: "POST"; children: ReactNode }): ReactNode {
  const { submit, pending } = useSubmit();
  const save = (): void =>
    void submit(() => download(path, method), { onProblem: ({ detail }) => toast(detail, "danger") });
  return (
    <Button size="sm" icon={<Download />} {...look} pending={pending} onClick={save}>
      {children}
    </Button>
  );
}

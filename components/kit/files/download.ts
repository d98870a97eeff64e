import { ApiProblem } from "@/components/kit/api/client";

const REVOKE_AFTER_MS = 60_000;

/** Saves what a route gives. Unlike a link, it turns a refusal or a broken transfer into a message, and not into a file. */
export async function download(path: string): Promise<void> {
  const lost = (): never => {
    throw new ApiProblem(0, { code: "CONNECTION_LOST" });
  };
  const response = await fetch(`/api/v1${path}`).catch(lost);
  if (!response.ok) throw new ApiProblem(response.status, await response.json().catch(lost));
  const [, name = ""] = /filename\*=UTF-8''(.+)$/.exec(response.headers.get("Content-Disposition") ?? "") ?? [];
  const href = URL.createObjectURL(await response.blob().catch(lost));
  Object.assign(document.createElement("a"), { href, download: decodeURIComponent(name) }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS);
}

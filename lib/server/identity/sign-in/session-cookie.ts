import type { Runtime } from "@/lib/server/platform/runtime";

interface SessionCookie {
  name: string;
  secure: boolean;
}

/** Named after the installation, since browsers share cookies between ports and a demo may run beside a real one. */
export function sessionCookie({ settings, installationId }: Runtime): SessionCookie {
  const secure = settings.publicUrl.startsWith("https:");
  return { name: `${secure ? "__Host-" : ""}hufu.session.${installationId.slice(0, 8)}`, secure };
}

import type { Server } from "node:http";
import { packageRoot } from "@/lib/server/platform/package-root";
import type { Runtime } from "@/lib/server/platform/runtime";
import type { NodeHandler } from "./listener";

/** Starts Next inside this process. It and next-auth read the environment as they load, hence the late import. */
export async function loadPages({ settings, secrets }: Runtime, server: Server, dev: boolean): Promise<NodeHandler> {
  Object.assign(process.env, {
    NEXT_TELEMETRY_DISABLED: "1",
    NEXTAUTH_URL: settings.publicUrl,
    NEXTAUTH_SECRET: secrets.session,
  });
  const { default: next } = await import("next");
  const app = next({ dev, dir: packageRoot(), hostname: settings.host, port: settings.port, httpServer: server });
  await app.prepare();
  return app.getRequestHandler();
}

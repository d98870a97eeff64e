import { checkHealth } from "@/lib/server/installation/operations/check-health";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const healthy = await checkHealth();
  return Response.json(
    { status: healthy ? "ok" : "unavailable" },
    { status: healthy ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}

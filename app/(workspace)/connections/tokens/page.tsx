import type { ReactNode } from "react";
import { TokenList } from "@/components/identity/tokens/token-list";
import type { RouteProps } from "@/components/kit/shell/pages";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listTokens, tokenQuerySchema } from "@/lib/server/identity/tokens/list-tokens";

export default async function TokensPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor("admin");
  const page = await listTokens(actor, "organisation", tokenQuerySchema.catch({}).parse(await searchParams));
  return <TokenList page={page} whose="organisation" />;
}

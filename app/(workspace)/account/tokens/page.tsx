import type { ReactNode } from "react";
import { TokenDialog } from "@/components/connections/token-dialog";
import { TokenList } from "@/components/connections/token-list";
import { scopesOfUseTo } from "@/lib/domain/connections/scopes";
import { requireActor } from "@/lib/server/auth/current-actor";
import { listTokens, tokenQuerySchema } from "@/lib/server/tokens/list-tokens";

export default async function OwnTokensPage({ searchParams }: { searchParams: Promise<unknown> }): Promise<ReactNode> {
  const actor = await requireActor();
  const page = await listTokens(actor, "own", tokenQuerySchema.catch({}).parse(await searchParams));
  return <TokenList page={page} whose="own" action={<TokenDialog scopes={scopesOfUseTo(actor)} />} />;
}

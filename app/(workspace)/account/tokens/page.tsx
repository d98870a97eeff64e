import type { ReactNode } from "react";
import { TokenDialog } from "@/components/identity/tokens/token-dialog";
import { TokenList } from "@/components/identity/tokens/token-list";
import type { RouteProps } from "@/components/kit/shell/pages";
import { scopesOfUseTo } from "@/lib/domain/identity/scopes";
import { requireActor } from "@/lib/server/identity/sign-in/current-actor";
import { listTokens, tokenQuerySchema } from "@/lib/server/identity/tokens/list-tokens";

export default async function OwnTokensPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const actor = await requireActor();
  const page = await listTokens(actor, "own", tokenQuerySchema.catch({}).parse(await searchParams));
  return <TokenList page={page} whose="own" action={<TokenDialog scopes={scopesOfUseTo(actor)} />} />;
}

import type { Option } from "@/components/ui/form";
import type { Actor } from "@/lib/domain/people/actor";
import { listOpenFunds } from "@/lib/server/access/funds";

export const fundOptions = async (actor: Actor): Promise<Option[]> =>
  (await listOpenFunds(actor)).map(({ code, name }) => ({ value: code, label: `${code} ${name}` }));

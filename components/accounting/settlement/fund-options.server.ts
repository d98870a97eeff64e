import type { Option } from "@/components/kit/ui/form";
import type { Actor } from "@/lib/domain/platform/actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";

export const fundOptions = async (actor: Actor): Promise<Option[]> =>
  (await listOpenFunds(actor)).map(({ code, name }) => ({ value: code, label: `${code} ${name}` }));

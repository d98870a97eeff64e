import type { MatterContent } from "@/lib/domain/agreements/matters/matter";
import type { PersonRef } from "@/lib/domain/platform/actor";
import type { SignedAct, VerifyingKey } from "@/lib/domain/platform/signature";

/** A signature with its key, which can be checked where its signer's roster is not at hand. */
export interface Signatory {
  actor: PersonRef;
  at: string;
  signed: SignedAct;
  key: VerifyingKey;
}

/** A confirmed matter with both its signatures, as an entry that rests on it repeats them. */
export interface Agreed<Content extends MatterContent<object, object> = MatterContent<object, object>> {
  content: Content;
  proposed: Signatory;
  confirmed: Signatory;
}

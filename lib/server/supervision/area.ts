import type { Area } from "@/lib/server/platform/registry";
import { seesAnyLetter } from "./letters/letter-access";

export const supervision: Area = {
  fileOwners: [{ kind: "letter", seesAny: seesAnyLetter }],
};

import { evidence } from "./evidence";
import { verifier } from "./verifier";
import { audit } from "./workbench";

export const auditMessages = [evidence, verifier, audit] as const;

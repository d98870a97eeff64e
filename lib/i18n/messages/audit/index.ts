import { evidence } from "./evidence";
import { auditPackage } from "./package";
import { verifier } from "./verifier";
import { audit } from "./workbench";

export const auditMessages = [evidence, verifier, audit, auditPackage] as const;

import { evidence } from "./evidence";
import { auditPackage } from "./package";
import { verifier } from "./verifier";
import { verifierPage } from "./verifier-page";
import { audit } from "./workbench";

export const auditMessages = [evidence, verifier, verifierPage, audit, auditPackage] as const;

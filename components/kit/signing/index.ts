export { SigningCancelled, useSigner, type Signer, type SignRequest } from "./signer-context";

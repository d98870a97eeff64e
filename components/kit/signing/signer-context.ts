"use client";

import { createContext, useContext, type ReactNode } from "react";

export interface SignRequest {
  action: string;
  /** What the person was shown. Its digest is computed here, never taken from the server. */
  content: unknown;
  /** The request's body without its signature. */
  body: unknown;
  /** Shown beside the signing password, should the key be locked. */
  summary?: ReactNode;
}

export interface Signer {
  unlocked: boolean;
  /** Rejects with `SigningCancelled` if the person closes the password dialog. */
  sign: (request: SignRequest) => Promise<string>;
  unlock: () => Promise<unknown>;
  lock: () => void;
}

export class SigningCancelled extends Error {}

const outsideWorkspace = (): Promise<never> => Promise.reject(new Error("Signing needs a SignerProvider"));

export const SignerContext = createContext<Signer>({
  unlocked: false,
  sign: outsideWorkspace,
  unlock: outsideWorkspace,
  lock: () => undefined,
});

export const useSigner = (): Signer => useContext(SignerContext);

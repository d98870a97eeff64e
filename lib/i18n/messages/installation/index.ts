import { operations } from "./operations";

export const installationMessages = [operations] as const;

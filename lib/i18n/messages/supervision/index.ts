import { letters } from "./letters";

export const supervisionMessages = [letters] as const;

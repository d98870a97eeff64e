import { holdings } from "./holdings";
import { letters } from "./letters";

export const supervisionMessages = [letters, holdings] as const;

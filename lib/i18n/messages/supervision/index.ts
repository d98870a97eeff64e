import { holdings } from "./holdings";
import { facts } from "./facts";
import { letters } from "./letters";

export const supervisionMessages = [facts, letters, holdings] as const;

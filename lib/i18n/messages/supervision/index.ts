import { board } from "./board";
import { holdings } from "./holdings";
import { facts } from "./facts";
import { letters } from "./letters";

export const supervisionMessages = [board, facts, letters, holdings] as const;

import { board } from "./board";
import { holdings } from "./holdings";
import { facts } from "./facts";
import { letters } from "./letters";
import { limitCheck } from "./limit-check";

export const supervisionMessages = [limitCheck, board, facts, letters, holdings] as const;

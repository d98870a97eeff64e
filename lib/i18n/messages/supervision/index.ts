import { board } from "./board";
import { holdings } from "./holdings";
import { facts } from "./facts";
import { checklists } from "./checklists";
import { letters } from "./letters";
import { limitCheck } from "./limit-check";

export const supervisionMessages = [limitCheck, board, facts, checklists, letters, holdings] as const;

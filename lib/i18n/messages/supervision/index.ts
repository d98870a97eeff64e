import { board } from "./board";
import { clearing } from "./clearing";
import { holdings } from "./holdings";
import { facts } from "./facts";
import { breaches } from "./breaches";
import { checklists } from "./checklists";
import { books } from "./books";
import { letters } from "./letters";
import { limitCheck } from "./limit-check";
import { reports } from "./reports";

export const supervisionMessages = [
  clearing,
  books,
  limitCheck,
  board,
  facts,
  checklists,
  letters,
  breaches,
  holdings,
  reports,
] as const;

/** Something on the screen that may hold work which is not saved. */
export interface Guard {
  isDirty: () => boolean;
  /** The dialog that it is in, if any. */
  dialog?: string;
  /** What would be lost, where that is not simply what was typed. */
  note?: string;
}

export interface LeaveQuestion {
  leaving: "page" | "dialog";
  notes: string[];
  answer: (leave: boolean) => void;
}

export interface TypedValue {
  label: string;
  value: string;
}

/** Whatever puts the guards' messages on the screen. */
export interface Prompter {
  ask: (question: LeaveQuestion | null) => void;
  tellVanished: (typed: TypedValue[]) => void;
}

const guards = new Set<Guard>();
let prompter: Prompter | undefined;
let open: LeaveQuestion | undefined;
let released = false;

export function addGuard(guard: Guard): () => void {
  guards.add(guard);
  return () => guards.delete(guard);
}

/** In one dialog, or else anywhere on the page. */
export function hasUnsaved(dialog?: string): boolean {
  return !released && [...guards].some((guard) => (!dialog || guard.dialog === dialog) && guard.isDirty());
}

/** The page is about to go, saved or given up, so nothing asks again until the person carries on in it. */
export function releaseGuards(): void {
  released = true;
}

export function restoreGuards(): void {
  released = false;
}

export function setPrompter(next: Prompter | undefined): void {
  prompter = next;
}

/** A dialog went without being closed, and took these values with it. */
export function tellVanished(typed: TypedValue[]): void {
  open?.answer(false);
  if (!released) prompter?.tellVanished(typed);
}

function ask(leaving: LeaveQuestion["leaving"], leave: () => void): void {
  open?.answer(false);
  open = {
    leaving,
    notes: leaving === "page" ? [...guards].flatMap(({ note, isDirty }) => (note && isDirty() ? note : [])) : [],
    answer(agreed) {
      open = undefined;
      prompter?.ask(null);
      if (agreed) leave();
    },
  };
  prompter?.ask(open);
}

/** Calls `leave` at once if nothing would be lost, and otherwise when the person has agreed to lose it. */
export function leavePage(leave: () => void): void {
  if (!hasUnsaved()) return leave();
  ask("page", () => {
    releaseGuards();
    leave();
  });
}

/** As `leavePage`, for what was typed in one dialog. */
export function leaveDialog(dialog: string, close: () => void): void {
  if (hasUnsaved(dialog)) ask("dialog", close);
  else close();
}

/** Something on the screen that may hold work which is not saved. */
export interface Guard {
  isDirty: () => boolean;
  /** The dialog that it is in, if any. */
  dialog?: string;
}

export interface LeaveQuestion {
  leaving: "page" | "dialog";
  answer: (leave: boolean) => void;
}

const guards = new Set<Guard>();
let show: ((question: LeaveQuestion | null) => void) | undefined;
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

export function showQuestionsWith(shower: typeof show): void {
  show = shower;
}

function ask(leaving: LeaveQuestion["leaving"], leave: () => void): void {
  open?.answer(false);
  open = {
    leaving,
    answer(agreed) {
      open = undefined;
      show?.(null);
      if (agreed) leave();
    },
  };
  show?.(open);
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

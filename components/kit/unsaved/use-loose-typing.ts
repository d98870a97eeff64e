import { type RefObject, useEffect, useRef } from "react";
import { useLeaveGuard } from "@/components/kit/ui/form/use-leave-guard";

type Box = HTMLInputElement | HTMLTextAreaElement;

const NOT_WORK = "[type=checkbox], [type=radio], [type=range], [type=file], [type=password], [type=search]";
export const isTextBox = (target: unknown): target is Box =>
  target instanceof Element && target.matches("input, textarea") && !target.matches(`${NOT_WORK}, [role=combobox]`);

/** Guards what is typed into a dialog's boxes that belong to no `Form`. */
export function useLooseTyping(dialog: RefObject<HTMLElement | null>): void {
  const typedIn = useRef(new Set<Box>());
  useEffect(() => {
    const element = dialog.current;
    const note = ({ target }: Event): void => {
      if (isTextBox(target) && !target.closest("[data-form]")) typedIn.current.add(target);
    };
    element?.addEventListener("input", note);
    return () => element?.removeEventListener("input", note);
  }, [dialog]);
  useLeaveGuard(() => [...typedIn.current].some((box) => box.isConnected && box.value.trim() !== ""));
}

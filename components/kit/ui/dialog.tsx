"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import * as Radix from "radix-ui/dialog";
import { useId, useRef, useState, type ReactNode, type RefObject } from "react";
import { useConfirmKey } from "@/components/kit/keyboard/use-confirm-key";
import { leaveDialog } from "@/components/kit/unsaved/guards";
import { useLooseTyping } from "@/components/kit/unsaved/use-loose-typing";
import { useVanishingNotice } from "@/components/kit/unsaved/use-vanishing-notice";
import { Button } from "./button";
import { DialogScope } from "./form/use-leave-guard";

const WIDTHS = { sm: "max-w-md", md: "max-w-xl", lg: "max-w-3xl", xl: "max-w-5xl" };

export interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  /** A button that opens it; or control it with `open`. */
  trigger?: ReactNode;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  width?: keyof typeof WIDTHS;
  children?: ReactNode;
}

/** Is there only while the dialog is open. */
function DialogBody({
  id,
  closed,
  children,
}: {
  id: string;
  closed: RefObject<boolean>;
  children: ReactNode;
}): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  useConfirmKey(body);
  useLooseTyping(body);
  useVanishingNotice(id, body, closed);
  return (
    <div ref={body} className="scroll-pb-16 space-y-3 overflow-y-auto px-5 pt-4 not-has-[[data-dialog-footer]]:pb-4">
      {children}
    </div>
  );
}

/** Ctrl+Enter presses its main button, and closing it with something typed asks first. */
export function Dialog({
  title,
  description,
  trigger,
  open,
  onOpenChange,
  width = "md",
  children,
}: DialogProps): ReactNode {
  const t = useTranslations("common");
  const opener = useRef<Element | null>(null);
  const id = useId();
  const closed = useRef(false);
  const [ownOpen, setOwnOpen] = useState(false);

  function toggle(next: boolean): void {
    closed.current = !next;
    setOwnOpen(next);
    onOpenChange?.(next);
  }

  return (
    <Radix.Root
      open={open ?? ownOpen}
      onOpenChange={(next) => (next ? toggle(true) : leaveDialog(id, () => toggle(false)))}
    >
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center bg-navy/45 p-4">
          <Radix.Content
            {...(!description && { "aria-describedby": undefined })}
            // Neither a stray click nor the Escape that ends an input method's word may lose what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => event.isComposing && event.preventDefault()}
            onOpenAutoFocus={() => (opener.current = document.activeElement)}
            onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
            className={clsx(
              "relative flex max-h-[calc(var(--spacing-viewport)-2rem)] w-full flex-col overflow-clip rounded-lg bg-surface shadow-2xl outline-none",
              WIDTHS[width],
            )}
          >
            <div className="border-b py-3 pr-12 pl-5">
              <Radix.Title className="text-[0.9375rem] leading-6 font-semibold">{title}</Radix.Title>
              {description && <Radix.Description className="mt-0.5 text-muted">{description}</Radix.Description>}
            </div>
            <DialogScope value={id}>
              <DialogBody id={id} closed={closed}>
                {children}
              </DialogBody>
            </DialogScope>
            <Radix.Close
              aria-label={t("close")}
              className="absolute top-3 right-3 rounded p-1 text-muted hover:bg-canvas"
            >
              <X />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** Closes the dialog as Escape does. */
export function DialogCancel({ disabled }: { disabled?: boolean }): ReactNode {
  const t = useTranslations("common");
  return (
    <Radix.Close asChild>
      <Button data-dialog-cancel disabled={disabled}>
        {t("cancel")}
      </Button>
    </Radix.Close>
  );
}

/** The row of buttons, which stays in view while a long dialog scrolls. */
export function DialogFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <div
      data-dialog-footer
      className="sticky bottom-0 z-1 -mx-5 mt-4 flex justify-end gap-2 border-t bg-sunken px-5 py-3"
    >
      {children}
    </div>
  );
}

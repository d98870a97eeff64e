import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link";

const VARIANTS = {
  primary: "border-primary bg-primary text-white hover:bg-navy",
  secondary: "border-line-strong bg-surface text-ink hover:bg-canvas",
  danger: "border-danger/50 bg-surface text-danger hover:bg-danger-soft",
  ghost: "border-transparent text-primary hover:bg-primary/8",
};

const SIZES = { md: "h-8 gap-1.5 px-3 text-sm", sm: "h-6.5 gap-1 px-2 text-xs [&_svg]:size-3.5" };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: ReactNode;
}

export function buttonClass({ variant = "secondary", size = "md" }: ButtonLook = {}, className?: string): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center rounded border font-medium whitespace-nowrap transition-colors",
    "disabled:pointer-events-none disabled:opacity-50 aria-busy:pointer-events-none aria-busy:opacity-75",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = ComponentProps<"button"> & ButtonLook & { pending?: boolean };

/** A pending button stays focusable, so the keyboard keeps its place. */
export function Button({ variant, size, icon, pending, className, children, ...props }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-busy={pending || undefined}
      aria-disabled={pending || undefined}
      className={buttonClass({ variant, size }, className)}
      {...props}
    >
      {pending ? <LoaderCircle className="animate-spin" /> : icon}
      {children}
    </button>
  );
}

type LinkButtonProps = Omit<ComponentProps<"a">, "href"> & ButtonLook & { href: string };

/** Addresses under /api/ are files, which the browser fetches itself. */
export function LinkButton({ variant, size, icon, className, children, ...props }: LinkButtonProps): ReactNode {
  const isFile = props.href.startsWith("/api/");
  const Anchor = isFile ? "a" : Link;
  // Unless it is marked as a download, the browser takes it for leaving, and asks about what was typed.
  return (
    <Anchor
      download={(isFile && !props.target) || undefined}
      className={buttonClass({ variant, size }, className)}
      {...props}
    >
      {icon}
      {children}
    </Anchor>
  );
}

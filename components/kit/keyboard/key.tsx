import type { ReactNode } from "react";

export function Key({ children }: { children: string }): ReactNode {
  return (
    <kbd className="min-w-5 rounded border border-line-strong bg-surface px-1 text-center font-mono text-xs text-ink uppercase">
      {children}
    </kbd>
  );
}

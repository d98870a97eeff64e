import type { ReactNode } from "react";

/** Whole, in groups of four that can be read out over the telephone. It copies without the gaps. */
export function Fingerprint({ value }: { value: string }): ReactNode {
  return (
    <code className="inline-block max-w-[40ch] align-top font-mono text-xs">
      {value.match(/.{1,4}/g)?.map((group, index) => (
        <span key={index} className="inline-block w-[5ch]">
          {group}
        </span>
      ))}
    </code>
  );
}

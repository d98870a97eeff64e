import clsx from "clsx";
import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "./link";

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** Beside the title, such as a status. */
  badge?: ReactNode;
  actions?: ReactNode;
  back?: { href: string; label: string };
  /** Stays under the top bars as a long page scrolls, so that its decision is always in view. */
  pinned?: boolean;
}

function PageHeader({ title, description, badge, actions, back, pinned }: PageHeaderProps): ReactNode {
  return (
    <div
      className={clsx(
        "flex flex-wrap items-center justify-between gap-x-6 gap-y-2",
        pinned && "top-(--bars) -my-1.5 bg-canvas py-1.5 lg:sticky lg:z-10 print:static print:bg-transparent",
      )}
    >
      <div className="min-w-0 flex-1 basis-80">
        <div className="flex min-h-8 flex-wrap items-center gap-x-2.5">
          {back && (
            <Link
              href={back.href}
              className="flex items-center border-r border-line-strong pr-2.5 text-muted hover:text-ink print:hidden"
            >
              <ChevronLeft />
              {back.label}
            </Link>
          )}
          <h1 className="min-w-0 text-lg font-semibold wrap-anywhere">{title}</h1>
          {badge}
        </div>
        {description && <div className="text-muted">{description}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
    </div>
  );
}

type PageProps = Partial<PageHeaderProps> & { narrow?: boolean; children?: ReactNode };

/** A screen: its header, then its children stacked evenly. */
export function Page({ narrow, children, title, ...header }: PageProps): ReactNode {
  return (
    <div className={clsx("flex flex-col gap-3", narrow ? "max-w-4xl" : "mx-auto max-w-[100rem]")}>
      {title !== undefined && <PageHeader title={title} {...header} />}
      {children}
    </div>
  );
}

/** The main matter beside a narrower column. */
export function Split({ aside, children }: { aside: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="grid items-start gap-3 grid-cols-1 lg:grid-cols-[minmax(0,1fr)_16rem] xl:grid-cols-[minmax(0,1fr)_var(--aside,22rem)]">
      <div className="flex min-w-0 flex-col gap-3">{children}</div>
      <div className="flex min-w-0 flex-col gap-3">{aside}</div>
    </div>
  );
}

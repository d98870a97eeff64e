"use client";

export { PageError as default } from "@/components/kit/shell/page-error";

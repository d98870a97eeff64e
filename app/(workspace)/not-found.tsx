export { PageNotFound as default } from "@/components/kit/shell/page-not-found";

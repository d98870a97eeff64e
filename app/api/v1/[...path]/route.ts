// The production server calls the same handler directly, which saves Next's overhead on every action.
export { handleApi as DELETE, handleApi as GET, handleApi as POST, handleApi as PUT } from "@/lib/api/handle";

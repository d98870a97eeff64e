/** Where shipped files such as migrations lie. Bundles move modules about, so the `hufu` command says; tools run there. */
export function packageRoot(): string {
  return process.env.HUFU_ROOT ?? process.cwd();
}

/** Of the links that lead to this address or to a parent of it, the most specific. */
export function closestLink(
  hrefs: readonly string[],
  pathname: string,
  query: Pick<URLSearchParams, "get"> = new URLSearchParams(),
): string | undefined {
  return hrefs
    .map((href) => {
      const [path, search] = href.split("?");
      return { href, path: path || pathname, params: [...new URLSearchParams(search)] };
    })
    .filter(({ path }) => pathname === path || pathname.startsWith(`${path}/`))
    .filter(({ params }) => params.every(([name, value]) => query.get(name) === value))
    .sort((a, b) => b.path.length - a.path.length || b.params.length - a.params.length)[0]?.href;
}

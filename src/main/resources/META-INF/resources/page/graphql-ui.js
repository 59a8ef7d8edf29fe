// @ts-check
// Starts GraphiQL at /q/graphql-ui. SmallRye's own script copies variables and headers into the address, where a
// shared link or the browser's history would give away a password or a token.
{
  const { GraphiQL, React, ReactDOM } = /** @type {any} */ (window);

  // In SmallRye's links, "+" is not a space.
  const given = new URLSearchParams(location.search.replaceAll("+", "%2B"));
  const shared = { query: given.get("query") ?? "", operationName: given.get("operationName") ?? "" };

  /** @param {Partial<typeof shared>} changes */
  const updateAddress = (changes) => {
    Object.assign(shared, changes);
    // A password may also be written into the query itself.
    const parts = /password/i.test(shared.query) ? [] : Object.entries(shared).filter(([, value]) => value);
    const search = parts.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&");
    history.replaceState(null, "", search ? `?${search}` : location.pathname);
  };

  const editor = React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({
      url: "/graphql",
      subscriptionUrl: `${location.origin.replace(/^http/, "ws")}/graphql`,
    }),
    // An old link still fills in all that it has.
    ...Object.fromEntries(
      ["query", "operationName", "variables", "headers"].map((name) => [name, given.get(name) ?? undefined]),
    ),
    onEditQuery: (/** @type {string} */ query) => updateAddress({ query }),
    onEditOperationName: (/** @type {string} */ operationName) => updateAddress({ operationName }),
    defaultQuery: "",
    defaultEditorToolsVisibility: true,
  });
  updateAddress({});
  ReactDOM.render(editor, document.getElementById("graphiql"));
}

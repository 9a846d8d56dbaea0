// VS Code wants each setting under a dotted name, and follows no `$ref`.

/** The manifest's `parsewright.*` settings, from the schema of parsewright.json. */
export function manifestSettings(schema) {
  const resolve = (pointer) =>
    pointer
      .split('/')
      .slice(1)
      .reduce((node, key) => node[key], schema);

  function inline(node) {
    if (Array.isArray(node)) return node.map(inline);
    if (typeof node !== 'object' || node === null) return node;
    if (node.$ref) return inline(resolve(node.$ref));
    return Object.fromEntries(Object.entries(asTable(node)).map(([key, value]) => [key, inline(value)]));
  }

  // A group has no default of its own: its members are the settings.
  const flatten = (name, node) =>
    'default' in node
      ? [[name, { ...inline(node), scope: 'resource' }]]
      : Object.entries(node.properties ?? {}).flatMap(([key, member]) => flatten(`${name}.${key}`, member));

  return Object.fromEntries(flatten('parsewright', schema));
}

/** Where every property has the same schema, says it once rather than inlining it for each. */
function asTable(node) {
  const { properties = {}, ...rest } = node;
  const [first, ...others] = Object.values(properties);
  if (!first?.$ref || others.some(({ $ref }) => $ref !== first.$ref)) return node;
  return { ...rest, propertyNames: { enum: Object.keys(properties) }, additionalProperties: first };
}

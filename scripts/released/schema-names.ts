/** The keys and fixed values that a JSON Schema allows, by their places in a document and not by how it is factored. */

interface Schema {
  $ref?: string;
  definitions?: Record<string, Schema>;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema | Schema[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
}

/** Such as `domain.x` and `checks[](order).refine = time`. `*` is any key, and `(order)` the `kind` of an object. */
export function schemaNames(root: Schema): string[] {
  function namesIn(schema: Schema, path: string, open: readonly string[]): string[] {
    const {
      $ref,
      properties = {},
      additionalProperties: other,
      items = [],
      allOf = [],
      anyOf = [],
      oneOf = [],
    } = schema;
    if ($ref) {
      return open.includes($ref) ? [] : namesIn(root.definitions![$ref.split('/').at(-1)!], path, [...open, $ref]);
    }
    const kind = properties.kind?.const;
    const inside = `${path}${kind ? `(${kind})` : ''}${path && '.'}`;
    return [
      ...(schema.enum ?? ('const' in schema ? [schema.const] : [])).map((value) => `${path} = ${value}`),
      ...Object.entries(properties).flatMap(([key, value]) => [inside + key, ...namesIn(value, inside + key, open)]),
      ...(typeof other === 'object' ? namesIn(other, `${inside}*`, open) : []),
      ...[items].flat().flatMap((item) => namesIn(item, `${path}[]`, open)),
      ...[...allOf, ...anyOf, ...oneOf].flatMap((branch) => namesIn(branch, path, open)),
    ];
  }
  return namesIn(root, '', []);
}

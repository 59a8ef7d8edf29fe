// @ts-check
// Compares a schema with an earlier promise of it. graphql-js's findBreakingChanges passes over
// defaults and deprecations, and trips over the built-in directives of another implementation.
import * as graphql from "graphql";

/**
 * What a schema says of one type, field, argument or value, its description apart.
 * @typedef {object} Element
 * @property {string} shape
 * @property {string} [deprecation]
 * @property {string} [requiredBy] the field or input type that cannot be used without it
 */

/**
 * One line for each promise that the served schema does not keep. It may add and deprecate.
 * @param {graphql.GraphQLSchema} promised
 * @param {graphql.GraphQLSchema} served
 * @returns {string[]}
 */
export function breaks(promised, served) {
  const before = new Map(elements(promised));
  const now = new Map(elements(served));
  const lines = [];
  for (const [name, { shape, deprecation }] of before) {
    const kept = now.get(name);
    if (!kept) {
      lines.push(`${name} is gone`);
    } else if (kept.shape !== shape) {
      lines.push(`${name} was ${shape}, but is ${kept.shape}`);
    } else if (deprecation !== undefined && kept.deprecation !== deprecation) {
      lines.push(`${name} has lost its deprecation`);
    }
  }
  for (const [name, { requiredBy }] of now) {
    if (requiredBy && before.has(requiredBy) && !before.has(name)) {
      lines.push(`${name} is new and required`);
    }
  }
  return lines;
}

/**
 * The names of what was promised without a deprecation, and is served with one.
 * @param {graphql.GraphQLSchema} promised
 * @param {graphql.GraphQLSchema} served
 * @returns {string[]}
 */
export function newlyDeprecated(promised, served) {
  const now = new Map(elements(served));
  return [...elements(promised)]
    .filter(([name, was]) => was.deprecation === undefined && now.get(name)?.deprecation !== undefined)
    .map(([name]) => name);
}

/**
 * @param {graphql.GraphQLSchema} schema
 * @returns {Generator<[string, Element]>}
 */
function* elements(schema) {
  for (const operation of Object.values(graphql.OperationTypeNode)) {
    const root = schema.getRootType(operation);
    if (root) {
      yield [`the ${operation} type`, { shape: root.name }];
    }
  }
  for (const type of Object.values(schema.getTypeMap())) {
    if (!graphql.isIntrospectionType(type) && !graphql.isSpecifiedScalarType(type)) {
      const oneOf = graphql.isInputObjectType(type) && type.isOneOf ? " @oneOf" : "";
      yield [type.name, { shape: type.constructor.name + oneOf }];
      yield* members(type);
    }
  }
}

/**
 * @param {graphql.GraphQLNamedType} type
 * @returns {Generator<[string, Element]>}
 */
function* members(type) {
  if (graphql.isUnionType(type)) {
    for (const member of type.getTypes()) {
      yield [`${member} in ${type}`, { shape: "a member" }];
    }
  } else if (graphql.isEnumType(type)) {
    for (const { name, deprecationReason } of type.getValues()) {
      yield [`${type}.${name}`, { shape: "a value", deprecation: deprecationReason ?? undefined }];
    }
  } else if (graphql.isInputObjectType(type)) {
    yield* Object.values(type.getFields()).map((field) => input(type.name, field));
  } else if (!graphql.isScalarType(type)) {
    for (const parent of type.getInterfaces()) {
      yield [`${type} as ${parent}`, { shape: "an implementation" }];
    }
    for (const field of Object.values(type.getFields())) {
      const name = `${type}.${field.name}`;
      yield [name, { shape: `${field.type}`, deprecation: field.deprecationReason ?? undefined }];
      yield* field.args.map((argument) => input(name, argument));
    }
  }
}

/**
 * @param {string} owner
 * @param {graphql.GraphQLArgument | graphql.GraphQLInputField} value
 * @returns {[string, Element]}
 */
function input(owner, { name, type, defaultValue, deprecationReason }) {
  const optional = defaultValue !== undefined;
  return [
    `${owner}.${name}`,
    {
      shape: optional ? `${type} = ${JSON.stringify(defaultValue)}` : `${type}`,
      deprecation: deprecationReason ?? undefined,
      requiredBy: graphql.isNonNullType(type) && !optional ? owner : undefined,
    },
  ];
}

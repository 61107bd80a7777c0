import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import type { Settings } from '#lib/settings';

const QUERY_COST = 10;
const MUTATION_COST = 25;
const ROWS_PER_POINT = 10;
/** Each one repeats a list of all the schema's types or fields. */
const INTROSPECTION_ALIAS_COST = 100;
const SIZE_ARGUMENTS = ['first', 'last', 'itemsPerPage'];

/**
 * Refuses an operation that is too deep or costs too much, and gives the fragments that it uses. Every selection
 * costs something and the walk ends at the limit, so it is short for any document, valid or not.
 */
export function measure(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Readonly<Record<string, unknown>>,
  { graphql: { maxCost, maxDepth }, limits }: Settings,
): FragmentDefinitionNode[] {
  const fragments = new Map(
    document.definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [])),
  );
  const values = { ...defaultsOf(operation), ...variables };
  const used = new Set<FragmentDefinitionNode>();
  let cost = 0;

  function rootCost({ arguments: given = [] }: FieldNode): number {
    if (operation.operation === OperationTypeNode.MUTATION) return MUTATION_COST;
    const sizes = given
      .filter(({ name }) => SIZE_ARGUMENTS.includes(name.value))
      .map(({ value }) => valueFromASTUntyped(value, values))
      .filter((size) => typeof size === 'number');
    return QUERY_COST + Math.floor(Math.min(Math.max(0, ...sizes), limits.pageSize) / ROWS_PER_POINT);
  }

  function spend(points: number): void {
    cost += points;
    if (cost > maxCost) throw new GraphQLError(`The operation costs more than ${maxCost}. Ask for less at once.`);
  }

  function walk({ selections }: SelectionSetNode, depth: number, isIntrospection: boolean): void {
    if (depth > maxDepth) throw new GraphQLError(`The operation is more than ${maxDepth} levels deep.`);
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        const introspects = isIntrospection || ['__schema', '__type'].includes(selection.name.value);
        spend((depth === 1 ? rootCost(selection) : 1) + (selection.arguments?.length ?? 0));
        if (introspects && selection.alias) spend(INTROSPECTION_ALIAS_COST);
        if (selection.selectionSet) walk(selection.selectionSet, depth + 1, introspects);
        continue;
      }
      spend(1);
      const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
      if (fragment?.kind === Kind.FRAGMENT_DEFINITION) used.add(fragment);
      if (fragment) walk(fragment.selectionSet, depth, isIntrospection);
    }
  }

  walk(operation.selectionSet, 1, false);
  return [...used];
}

function defaultsOf({ variableDefinitions = [] }: OperationDefinitionNode): Record<string, unknown> {
  return Object.fromEntries(
    variableDefinitions.map(({ variable, defaultValue }) => [
      variable.name.value,
      defaultValue && valueFromASTUntyped(defaultValue),
    ]),
  );
}

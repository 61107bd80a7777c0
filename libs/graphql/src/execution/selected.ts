import {
  type FieldNode,
  getDirectiveValues,
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  Kind,
  type SelectionNode,
} from 'graphql';

/** What a document selects at one place, with fragments spread and the aliases of a field taken together. */
export class Selected {
  constructor(
    private readonly info: GraphQLResolveInfo,
    private readonly nodes: readonly FieldNode[] = info.fieldNodes,
  ) {}

  /** The fields selected here. Fragments on another type than `typeName` are left out. */
  fields(typeName?: string): Map<string, Selected> {
    const byName = new Map<string, FieldNode[]>();
    const collect = (selections: readonly SelectionNode[] = []): void => {
      for (const selection of selections.filter((each) => this.isIncluded(each))) {
        if (selection.kind === Kind.FIELD) {
          byName.set(selection.name.value, [...(byName.get(selection.name.value) ?? []), selection]);
          continue;
        }
        const fragment =
          selection.kind === Kind.INLINE_FRAGMENT ? selection : this.info.fragments[selection.name.value];
        const condition = fragment.typeCondition?.name.value;
        if (!typeName || [undefined, typeName, 'Node'].includes(condition)) collect(fragment.selectionSet.selections);
      }
    };
    for (const { selectionSet } of this.nodes) collect(selectionSet?.selections);
    byName.delete('__typename');
    return new Map([...byName].map(([name, nodes]) => [name, new Selected(this.info, nodes)]));
  }

  at(name: string): Selected {
    return this.fields().get(name) ?? new Selected(this.info, []);
  }

  /** What is selected of the rows of a connection. */
  get rows(): Selected {
    return new Selected(this.info, [...this.at('edges').at('node').nodes, ...this.at('collection').nodes]);
  }

  private isIncluded(selection: SelectionNode): boolean {
    const { variableValues } = this.info;
    return (
      getDirectiveValues(GraphQLSkipDirective, selection, variableValues)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, selection, variableValues)?.if !== false
    );
  }
}

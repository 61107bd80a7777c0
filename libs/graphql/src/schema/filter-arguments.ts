import {
  type GraphQLInputFieldConfig,
  GraphQLInputObjectType,
  type GraphQLInputType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLString,
} from 'graphql';
import { isRecord, type Parameter } from '#lib/api';
import type { Row } from '../execution/connection.js';
import { Namespace, pascalCase } from './names.js';
import { Json, scalarNamed } from './scalars.js';

type Write = (value: unknown, query: URLSearchParams) => void;

export interface FilterArguments {
  readonly fields: Record<string, GraphQLInputFieldConfig>;
  /** The query string that the given arguments stand for. */
  read(given: Row): URLSearchParams;
}

export interface FilterNaming {
  /** Of the field that takes the arguments. */
  readonly owner: string;
  readonly names: Namespace;
  readonly typeNames: Namespace;
  /** Stands for the dots of a path. */
  readonly separator: string;
}

/** `a.b` becomes `a_b`, `a[]` becomes `a_list`, and `a[b]` becomes `a: [{ b }]`, which keeps the order of sorts. */
export function filterArguments(parameters: readonly Parameter[], naming: FilterNaming): FilterArguments {
  const { owner, names, typeNames, separator } = naming;
  const spell = (key: string): string => key.replace(/\[\]$/, '_list').replaceAll(']', '').replace(/[.[]/g, separator);
  const own = new Fields(names);
  const groups = new Map<string, Fields>();
  for (const parameter of new Map(parameters.map((each) => [each.name, each])).values()) {
    // A name with a space only advertises another parameter.
    if (parameter.name.includes(' ')) continue;
    const [, head, tail] = /^([^[]+)\[([^\]].*)$/.exec(parameter.name) ?? [];
    if (head && !groups.has(head)) groups.set(head, new Fields(new Namespace()));
    if (head) groups.get(head)!.addParameter(spell(tail), { ...parameter, required: false });
    else own.addParameter(spell(parameter.name), parameter);
  }
  for (const [head, group] of groups) {
    const name = typeNames.claim(`${pascalCase(owner)}Filter_${spell(head)}`);
    const type = new GraphQLList(new GraphQLNonNull(new GraphQLInputObjectType({ name, fields: group.configs })));
    own.add([spell(head), `${spell(head)}_where`], { type }, (entries, query) => {
      for (const entry of entries as Row[]) group.write(entry, query);
    });
  }
  return { fields: own.configs, read: (given) => own.write(given, new URLSearchParams()) };
}

class Fields {
  readonly configs: Record<string, GraphQLInputFieldConfig> = {};
  private readonly writers = new Map<string, Write>();

  constructor(private readonly names: Namespace) {}

  add(wishes: readonly string[], config: GraphQLInputFieldConfig, write: Write): void {
    const name = this.names.claim(...wishes);
    this.configs[name] = config;
    this.writers.set(name, write);
  }

  addParameter(wish: string, { name, description, required, schema = {} }: Parameter): void {
    const isList = schema.type === 'array' || name.endsWith('[]');
    const scalar = scalarNamed(isRecord(schema.items) ? schema.items.type : schema.type);
    const one = scalar === Json ? GraphQLString : scalar;
    const type: GraphQLInputType = isList ? new GraphQLList(new GraphQLNonNull(one)) : one;
    this.add([wish, `_${wish}`], { type: required ? new GraphQLNonNull(type) : type, description }, (value, query) => {
      for (const each of [value].flat()) query.append(name, String(each));
    });
  }

  write(given: Row, query: URLSearchParams): URLSearchParams {
    for (const [name, value] of Object.entries(given)) if (value != null) this.writers.get(name)?.(value, query);
    return query;
  }
}

import { relative } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { Class } from '../declare/types.js';
import type { OperationDraft, ResourceDraft } from '../model/drafts.js';
import { unknownName } from '../model/unknown-name.js';
import type { GlobalConfig, NamedParts, Overridable, ResourceConfig } from './config-types.js';
import type { Tree } from './merge.js';
import type { ConfigPath } from './origins.js';

/** One file, or one call in code. Its keys are the class names of resources, and those of `GlobalConfig`. */
export interface Layer {
  readonly data: Tree;
  /** For an entry of a list, whose index counts inherited entries too, `value` tells which one is meant. */
  originOf(path: ConfigPath, value?: unknown): string;
}

export interface Mutator {
  readonly origin: string;
  /** Class name or operation name. Undefined for all. */
  readonly subject: string | undefined;
  readonly resource?: (resource: ResourceDraft) => void;
  readonly operation?: (operation: OperationDraft, name: string, resource: ResourceDraft) => void;
}

/** The file and line that called a method of `ApiConfig`. */
function callSite(): string {
  const frame = new Error().stack?.split('\n')[3] ?? '';
  const [, file, line] = /(?:\(|at |file:\/\/)(\/[^()]*|[A-Z]:\\[^()]*?):(\d+):\d+\)?$/.exec(frame) ?? [];
  return file ? `${relative('', file)}:${line}` : 'code';
}

/**
 * Reshapes the API from code. Inject it into the constructor of a module or a provider. Calls are merged over the
 * built-in definitions in their order, YAML files over those, and mutators run last.
 */
@Injectable()
export class ApiConfig {
  /** @internal */
  readonly classes = new Set<Class>();
  /** @internal */
  readonly layers: Layer[] = [];
  /** @internal */
  readonly mutators: Mutator[] = [];
  private readonly parts = new Map<keyof NamedParts, Map<string, unknown>>();
  private isRead = false;

  /** Merges `config` over a resource. For a class that is no entity, this also makes it known to YAML. */
  resource<T extends object>(target: Class<T>, config: Overridable<ResourceConfig<T>> = {}): this {
    this.classes.add(target);
    return this.layer({ [target.name]: config }, callSite());
  }

  /** Merges the entries that concern no single resource, such as `defaults`. */
  global(config: Overridable<GlobalConfig>): this {
    return this.layer({ ...config }, callSite());
  }

  /** Gives code a name that YAML and decorators can use. */
  define<Kind extends keyof NamedParts>(kind: Kind, name: string, part: NamedParts[Kind]): this {
    this.parts.set(kind, this.partsOf(kind).set(name, part));
    return this;
  }

  /** Changes a merged definition in place. `*` stands for every resource. */
  mutateResource(target: Class | '*', mutate: NonNullable<Mutator['resource']>): this {
    if (target !== '*') this.classes.add(target);
    return this.mutator({ origin: callSite(), subject: target === '*' ? undefined : target.name, resource: mutate });
  }

  /** Changes a merged operation in place. `*` stands for every operation. */
  mutateOperation(name: string, mutate: NonNullable<Mutator['operation']>): this {
    return this.mutator({ origin: callSite(), subject: name === '*' ? undefined : name, operation: mutate });
  }

  /** @internal */
  namesOf(kind: keyof NamedParts): string[] {
    return [...this.partsOf(kind).keys()];
  }

  /** @internal */
  resolve<Kind extends keyof NamedParts>(kind: Kind, part: NamedParts[Kind] | string): NamedParts[Kind] {
    const found = typeof part === 'string' ? this.partsOf(kind).get(part) : part;
    if (!found) throw new Error(unknownName(kind, part as string, this.namesOf(kind)));
    return found as NamedParts[Kind];
  }

  /** @internal */
  close(): void {
    this.isRead = true;
  }

  private partsOf(kind: keyof NamedParts): Map<string, unknown> {
    return this.parts.get(kind) ?? new Map<string, unknown>();
  }

  private layer(data: Tree, origin: string): this {
    this.requireOpen(origin);
    this.layers.push({ data, originOf: () => origin });
    return this;
  }

  private mutator(mutator: Mutator): this {
    this.requireOpen(mutator.origin);
    this.mutators.push(mutator);
    return this;
  }

  private requireOpen(origin: string): void {
    if (this.isRead) throw new Error(`${origin}: the API has been compiled already. Configure it from a constructor.`);
  }
}

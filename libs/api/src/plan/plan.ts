import type { Entity } from '../model/entity.js';
import type { OperationModel } from '../model/operation-model.js';
import { ReadStatements } from '../read/read-statements.js';
import { completeness } from '../sql/completeness.js';
import { compileSerializer, type Serializer } from './serializer.js';
import type { View } from './view.js';
import { selectionFor } from './view-selection.js';

/** An operation, compiled: the fields it shows, the SQL that loads just those, and its serializers. */
export class Plan {
  readonly linked: Serializer;
  readonly plain: Serializer;
  /** Whether an entity in memory can be sent as it is. */
  readonly isComplete: (entity: Entity) => boolean;
  readonly statements: ReadStatements;

  constructor(
    operation: OperationModel,
    readonly view: View,
  ) {
    const { section, skipNull = false } = operation;
    const selection = selectionFor(view, section).add(...(operation.objectGuard?.needs ?? []));
    this.linked = compileSerializer(view, { section, skipNull, linked: true });
    this.plain = compileSerializer(view, { section, skipNull, linked: false });
    this.isComplete = view.model.entity ? completeness(selection) : () => true;
    this.statements = new ReadStatements(operation, selection);
  }
}

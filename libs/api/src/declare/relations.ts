import { applyDecorators } from '@nestjs/common';
import { Index, JoinTable, ManyToMany, ManyToOne, OneToMany } from 'typeorm';
import { Field, type FieldOptions } from './field.js';
import type { Class } from './types.js';

type Target<T> = () => Class<T>;
type ListOptions = Pick<FieldOptions, 'order' | 'only' | 'keyBy' | 'matchBy' | 'embed'>;

interface ReferenceOptions {
  inverse?: string;
  nullable?: boolean;
  /** By default a target that is referred to cannot be deleted. */
  onDelete?: 'CASCADE' | 'SET NULL';
  /** False where a unique key or another index starts with this column. */
  index?: boolean;
}

/** A to-one relation to something with a life of its own. */
export function RefersTo<T>(target: Target<T>, options: ReferenceOptions = {}): PropertyDecorator {
  const { inverse, onDelete, nullable = onDelete === 'SET NULL', index = true } = options;
  const relation = inverse
    ? ManyToOne(target, inverse, { nullable, onDelete })
    : ManyToOne(target, { nullable, onDelete });
  return index ? applyDecorators(relation, Index()) : relation;
}

/** The child's side of `@Owns`: it is deleted with its parent. */
export function BelongsTo<T>(target: Target<T>, inverse?: string, { index = true } = {}): PropertyDecorator {
  return RefersTo(target, { inverse, onDelete: 'CASCADE', index });
}

/** Children that are written through their parent. One that is dropped from the list is deleted. */
export function Owns<T>(target: Target<T>, inverse: string, options: ListOptions = {}): PropertyDecorator {
  return applyDecorators(OneToMany(target, inverse, { cascade: ['insert', 'update'] }), Field(options));
}

/** One part that is written through its owner, which holds the key. Stored data may share it; it goes with the last owner. */
export function OwnsOne<T>(target: Target<T>): PropertyDecorator {
  return applyDecorators(ManyToOne(target, { cascade: ['insert', 'update'], onDelete: 'SET NULL' }), Index());
}

/** The other side of `@RefersTo` or `@BelongsTo`, for reading only. */
export function HasMany<T>(target: Target<T>, inverse: string, options: ListOptions = {}): PropertyDecorator {
  return applyDecorators(OneToMany(target, inverse, { persistence: false }), Field(options));
}

/** A many-to-many relation, stored in `table`. A link goes when either side is deleted. */
export function Links<T>(target: Target<T>, table: string, options: ListOptions = {}): PropertyDecorator {
  return applyDecorators(ManyToMany(target), JoinTable({ name: table }), Field(options));
}

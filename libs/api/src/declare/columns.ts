import { applyDecorators } from '@nestjs/common';
import { Column, CreateDateColumn, PrimaryGeneratedColumn, UpdateDateColumn } from 'typeorm';
import { NotBlank, IsCode } from './constraints.js';
import { Field } from './field.js';

/** The primary key. Every entity has one, named `id`. */
export const Id = (): PropertyDecorator =>
  PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'BY DEFAULT' });

/** The unique code that stands for a row in IRIs and in configuration. */
export const Code = (): PropertyDecorator =>
  applyDecorators(
    Column('varchar', { unique: true }),
    NotBlank(),
    IsCode(),
    Field({ schema: { examples: ['MY_CODE'] } }),
  );

/** An amount in minor units. */
export const Money = ({ nullable = false } = {}): PropertyDecorator =>
  applyDecorators(
    Column('bigint', nullable ? { nullable } : { default: 0 }),
    Field({ schema: { description: 'In minor units.', examples: [1999] } }),
  );

/** An exact fraction, such as a tax rate. */
export const Decimal = (): PropertyDecorator =>
  Column('numeric', {
    precision: 10,
    scale: 5,
    default: 0,
    transformer: { to: (value: unknown) => value, from: (value: unknown) => (value == null ? value : Number(value)) },
  });

/** Free-form settings. Empty, they are `[]`, as clients of the API expect. */
export const Json = (): PropertyDecorator => Column('jsonb', { default: [] });

export const Moment = (): PropertyDecorator => Column('timestamptz', { nullable: true });
export const CreatedAt = (): PropertyDecorator => CreateDateColumn({ type: 'timestamptz' });
export const UpdatedAt = (): PropertyDecorator => UpdateDateColumn({ type: 'timestamptz' });

export const LAST_POSITION = -1;

/** A gapless sort position: writing it shifts the siblings. A new row goes last unless `initial` says otherwise. */
export const Rank = ({
  within,
  initial = LAST_POSITION,
}: { within?: string; initial?: number } = {}): PropertyDecorator =>
  applyDecorators(Column('integer', { default: 0 }), Field({ rank: { within }, initial }));

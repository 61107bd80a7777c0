import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity()
export class StoredSecret {
  @PrimaryColumn('text')
  name!: string;

  @Column('text')
  value!: string;
}

import { Code, Column, Entity, Field, Id, Module, NotBlank, Resource, TypeOrmModule } from 'cartwright-commerce';

@Entity()
@Resource({
  identifier: 'code',
  crud: { shop: ['list', 'get'], admin: true },
  visibility: { shop: { item: (store) => `${store}.open` } },
})
export class Store {
  @Id()
  id!: number;

  @Code()
  code!: string;

  @Column('varchar')
  @NotBlank()
  city!: string;

  @Column('boolean', { default: true })
  @Field({ sections: ['admin'] })
  open!: boolean;
}

@Module({ imports: [TypeOrmModule.forFeature([Store])] })
export class StoresModule {}

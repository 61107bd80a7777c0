import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { Code, Field, groupsOf, Id, Json, NotBlank, Resource } from '#lib/api';
import { ACCESS_LEVELS, type Permissions } from './permissions.js';

const { admin } = groupsOf('admin_role');

@Entity()
@Resource({
  shortName: 'Role',
  description: 'Narrows what an administrator or an API key may do.',
  iri: { admin: '/roles/{code}' },
})
export class AdminRole {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Code()
  @Expose({ groups: admin.fixed })
  code!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: admin.all })
  name!: string;

  @Json()
  @Field({
    description: 'Access by resource, as `GET /permissions` names them. `*` stands for all that are not named.',
    schema: { additionalProperties: { type: 'string', enum: ACCESS_LEVELS } },
  })
  @Expose({ groups: admin.all })
  permissions!: Permissions;
}

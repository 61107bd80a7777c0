import { Expose } from 'class-transformer';
import { extendResource, groupsOf, RefersTo } from '#lib/api';
import { Channel } from '#lib/channels';
import { Taxon } from './taxon.entity.js';

declare module '#lib/channels' {
  interface Channel {
    menuTaxon: Taxon | null;
  }
}

extendResource(
  Channel,
  'menuTaxon',
  RefersTo(() => Taxon, { nullable: true }),
  Expose({ groups: groupsOf('channel').admin.all }),
);

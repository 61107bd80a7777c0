import { Module } from '@nestjs/common';
import { CacheTags } from './cache/cache-tags.js';
import { Purger } from './cache/purger.js';
import { Tables } from './changes/tables.js';
import { Watches } from './changes/watches.js';
import { Feeds } from './mercure/feeds.js';
import { Forwarder } from './mercure/forwarder.js';
import { HubEndpoint } from './mercure/hub-endpoint.js';
import { HubTokens } from './mercure/hub-tokens.js';
import { Hub } from './mercure/hub.js';
import { Mercure } from './mercure/mercure.js';
import { Publisher } from './mercure/publisher.js';
import { SubscriberTokens } from './mercure/subscriber-tokens.js';
import { UpdateLog } from './mercure/update-log.js';

const mercure = [Feeds, Forwarder, Hub, HubEndpoint, HubTokens, Mercure, Publisher, SubscriberTokens, UpdateLog];

/** Tells caches and subscribers of changes. */
@Module({ providers: [Tables, Watches, CacheTags, Purger, ...mercure], exports: [Feeds] })
export class LiveModule {}

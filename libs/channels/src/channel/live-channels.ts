import { Injectable } from '@nestjs/common';
import { Feeds } from '#lib/live';
import { channelDirectory } from './channel-directory.js';

/** Each channel has its own prices and products, so live updates are published for each one's host. */
@Injectable()
export class LiveChannels {
  constructor(feeds: Feeds) {
    feeds.hostnames = (snapshot) =>
      snapshot.get(channelDirectory).channels.flatMap(({ enabled, hostname }) => (enabled && hostname) || []);
  }
}

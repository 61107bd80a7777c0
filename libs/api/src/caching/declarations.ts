/** How long, and by whom, the answer to a GET may be kept. Times are in seconds. */
export interface CacheHeaders {
  /** Lets shared caches keep anonymous answers. Defaults to whether there is a `sharedMaxAge`. */
  public?: boolean;
  maxAge?: number;
  sharedMaxAge?: number;
  staleWhileRevalidate?: number;
  staleIfError?: number;
  /** More request headers that the answer depends on. */
  vary?: readonly string[];
  /** Defaults to true. */
  etag?: boolean;
}

export interface Deprecation {
  /** An ISO 8601 date or time. */
  since: string;
  /** The URL of a page that says more. */
  link?: string;
}

export interface MercureOptions {
  /** Sends updates only to subscribers with a token. Admin and personal data is private in any case. */
  private?: boolean;
  /** The topics of each update besides the item's IRI. */
  topics?: readonly string[];
  /** The groups that are published. Defaults to those of the item's GET. */
  groups?: readonly string[];
  /** The name of the server-sent event. */
  type?: string;
  /** The milliseconds that a subscriber waits before it connects again. */
  retry?: number;
}

# Varnish 7 in front of Cartwright. Set the backend and the ACL, and give the server CARTWRIGHT_PURGE_URLS.
vcl 4.1;

import std;

backend default {
  .host = "127.0.0.1";
  .port = "3000";
}

# The addresses of the Cartwright servers.
acl purgers {
  "127.0.0.1";
  "::1";
}

sub vcl_recv {
  if (req.method == "BAN") {
    # Varnish has added the sender to X-Forwarded-For. A second entry shows a request that came through a proxy.
    if (client.ip !~ purgers || req.http.X-Forwarded-For ~ ",") {
      return (synth(405, "Not allowed"));
    }
    if (std.ban("obj.http.Cache-Tags ~ " + req.http.ApiPlatform-Ban-Regex)) {
      return (synth(200, "Banned"));
    }
    return (synth(400, std.ban_error()));
  }

  if (req.url ~ "^/\.well-known/mercure") {
    return (pass);
  }
  if (req.method != "GET" && req.method != "HEAD") {
    return (pass);
  }
  if (req.http.Authorization || req.url ~ "^/api/v2/(admin|shop/(orders|payment-requests))(/|\?|$)") {
    return (pass);
  }

  # The API reads no cookie, and one of the storefront's would keep every answer out of the cache.
  unset req.http.Cookie;
  return (hash);
}

sub vcl_hash {
  # With CARTWRIGHT_TRUST_PROXY these choose the channel and the origin of links. The URL and Host are added next.
  hash_data("host=" + req.http.X-Forwarded-Host);
  hash_data("proto=" + req.http.X-Forwarded-Proto);
}

sub vcl_backend_response {
  if (bereq.uncacheable) {
    return (deliver);
  }
  # Only what says "public" is kept, and it is served stale only for as long as it allows that itself.
  if (beresp.http.Cache-Control !~ "^public") {
    set beresp.uncacheable = true;
    set beresp.ttl = 10s;
    return (deliver);
  }
  if (beresp.http.Cache-Control !~ "stale-while-revalidate") {
    set beresp.grace = 0s;
  }
}

sub vcl_deliver {
  set resp.http.X-Cache = "MISS";
  if (obj.hits > 0) {
    set resp.http.X-Cache = "HIT";
  }
  # A cache further out hears of no purge, so it must ask again each time that the client would.
  if (resp.http.Cache-Tags) {
    set resp.http.Cache-Control = regsub(resp.http.Cache-Control, ", s-maxage=\d+", "");
    unset resp.http.Cache-Tags;
  }
}

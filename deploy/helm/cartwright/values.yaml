image:
  # Required. No image is published: build the Dockerfile and push it to your registry.
  repository: ''
  # Defaults to the chart's appVersion.
  tag: ''
  pullSecrets: []

# Required. A Secret whose keys become variables: DATABASE_URL and CARTWRIGHT_SECRET, and any others,
# such as SMTP_URL, DATABASE_REPLICA_URLS or CARTWRIGHT_ADMIN_PASSWORD.
existingSecret: ''

# The other variables of docs/settings.md.
settings:
  CARTWRIGHT_LOG_LEVEL: info
  # CARTWRIGHT_PUBLIC_URL: https://api.example.com
  # CARTWRIGHT_TRUST_PROXY: 10.0.0.0/8
  # CARTWRIGHT_PGBOUNCER: true

replicas: 2
# Processes in each pod. One uses at most about one core.
workers: 1
# Recreate keeps the old version from running on the new schema, at the price of a pause.
strategy: RollingUpdate

resources:
  requests: { cpu: 500m, memory: 256Mi }
  limits: { memory: 768Mi }

autoscaling:
  enabled: false
  maxReplicas: 10
  targetCpuPercent: 70

# Uploaded images. Pods on several nodes need a volume that they can all write.
media:
  existingClaim: ''
  storageClass: ''
  accessMode: ReadWriteMany
  size: 10Gi

metrics:
  enabled: false
  port: 9464

service:
  port: 80

ingress:
  enabled: false
  className: ''
  annotations: {}
  # Each channel's hostname.
  hosts: []
  tlsSecret: ''

nodeSelector: {}
tolerations: []

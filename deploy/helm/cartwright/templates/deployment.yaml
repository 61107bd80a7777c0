{{- $secret := required "Set existingSecret to a Secret with DATABASE_URL and CARTWRIGHT_SECRET." .Values.existingSecret -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "cartwright.name" . }}
  labels: {{- include "cartwright.labels" . | nindent 4 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.replicas }}
  {{- end }}
  strategy:
    type: {{ .Values.strategy }}
  selector:
    matchLabels: {{- include "cartwright.selector" . | nindent 6 }}
  template:
    metadata:
      labels: {{- include "cartwright.labels" . | nindent 8 }}
      {{- if .Values.metrics.enabled }}
      annotations:
        prometheus.io/scrape: 'true'
        prometheus.io/port: {{ .Values.metrics.port | quote }}
      {{- end }}
    spec:
      automountServiceAccountToken: false
      # A Service named "cartwright" would otherwise add variables that look like settings.
      enableServiceLinks: false
      # The pause below, then 15 seconds for requests and 10 for jobs.
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      imagePullSecrets: {{ toJson .Values.image.pullSecrets }}
      nodeSelector: {{ toJson .Values.nodeSelector }}
      tolerations: {{ toJson .Values.tolerations }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {{- include "cartwright.selector" . | nindent 14 }}
      containers:
        - name: server
          image: "{{ required "Set image.repository to the image that you have built." .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}"
          args: [serve, --workers, {{ .Values.workers | quote }}]
          envFrom:
            - secretRef:
                name: {{ $secret }}
          env:
            # Named, so that a pod without them fails. Without a URL, each would start a database of its own.
            {{- range list "DATABASE_URL" "CARTWRIGHT_SECRET" }}
            - name: {{ . }}
              valueFrom:
                secretKeyRef:
                  name: {{ $secret }}
                  key: {{ . }}
            {{- end }}
            {{- if .Values.metrics.enabled }}
            - name: CARTWRIGHT_METRICS_HOST
              value: 0.0.0.0
            - name: CARTWRIGHT_METRICS_PORT
              value: {{ .Values.metrics.port | quote }}
            {{- end }}
            {{- range $name, $value := .Values.settings }}
            - name: {{ $name }}
              {{- /* Helm would write a large number as 1e+06. */}}
              value: {{ if kindIs "float64" $value }}{{ int64 $value | quote }}{{ else }}{{ quote $value }}{{ end }}
            {{- end }}
          ports:
            - name: http
              containerPort: 3000
            {{- if .Values.metrics.enabled }}
            - name: metrics
              containerPort: {{ .Values.metrics.port }}
            {{- end }}
          # Migrations run before the port opens.
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 900
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            # Traffic keeps coming until every node has heard that the pod is leaving.
            preStop:
              exec:
                command: [sleep, '5']
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          resources: {{ toJson .Values.resources }}
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: data
          persistentVolumeClaim:
            claimName: {{ .Values.media.existingClaim | default (printf "%s-media" (include "cartwright.name" .)) }}
        - name: tmp
          emptyDir: {}
